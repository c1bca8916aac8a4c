package dev.nerode.report.html;

import gg.jte.html.HtmlContent;
import gg.jte.html.HtmlTemplateOutput;

/**
 * HTML that a template writes as it is. Only this package makes any, and never from users' text.
 */
public final class Markup implements HtmlContent {
  private final String html;

  Markup(String html) {
    this.html = html;
  }

  @Override
  public void writeTo(HtmlTemplateOutput output) {
    output.writeContent(html);
  }
}
