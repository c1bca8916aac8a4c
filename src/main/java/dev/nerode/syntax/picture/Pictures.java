package dev.nerode.syntax.picture;

import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tool.DesignerJsonFormat;
import dev.nerode.syntax.tool.DesignerLatexFormat;
import java.util.List;

/** The formats whose arrows carry any text, so that every kind of machine can be drawn in them. */
public final class Pictures {
  private Pictures() {}

  /** Those to try on a file, in order. */
  public static List<DrawingFormat> of(Source source) {
    return source.isJson()
        ? List.of(new DesignerJsonFormat())
        : List.of(
            new MermaidFormat(), new DotFormat(), new DesignerLatexFormat(), new TikzFormat());
  }
}
