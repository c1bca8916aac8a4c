package dev.nerode.report.html;

import org.jspecify.annotations.Nullable;

/**
 * An answer as a page shows it: a diagram, some text, or both.
 *
 * @param wide whether the diagram needs the page's whole width
 * @param caption sentences, or ""
 * @param path the word whose path is marked, or null
 */
public record Picture(
    String text, @Nullable Markup svg, boolean wide, String caption, @Nullable String path) {

  /** Text with no diagram. */
  static Picture of(String text) {
    return new Picture(text, null, false, "", null);
  }
}
