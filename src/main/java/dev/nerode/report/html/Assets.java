package dev.nerode.report.html;

import dev.nerode.diagram.Svg;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** The styles and scripts that go into pages, without their comments and indentation. */
public final class Assets {
  public static final Markup STUDENT_STYLE = style("student.css");
  public static final Markup CLASS_STYLE = style("class.css");
  public static final Markup STEPPER = script("stepper.js");
  public static final Markup NAVIGATION = script("navigation.js");
  public static final Markup DECISIONS = script("decisions.js");

  private Assets() {}

  private static Markup style(String name) {
    return new Markup("<style>" + read("page.css") + Svg.STYLE + read(name) + "</style>");
  }

  private static Markup script(String name) {
    return new Markup("<script type=\"module\">" + read(name) + "</script>");
  }

  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Assets.class.getResourceAsStream(name), name)) {
      StringBuilder kept = new StringBuilder();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\n")) {
        if (!line.isBlank() && !isComment(line.strip())) {
          kept.append(line.strip()).append('\n');
        }
      }
      return kept.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only whole lines are dropped, which takes no parser. A lone star is also a CSS selector. */
  private static boolean isComment(String line) {
    boolean insideBlock = line.startsWith("*") && !line.startsWith("* {");
    return insideBlock
        || line.startsWith("//")
        || line.equals("/**")
        || (line.startsWith("/*") && line.endsWith("*/"));
  }
}
