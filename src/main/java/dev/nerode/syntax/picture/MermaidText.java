package dev.nerode.syntax.picture;

import dev.nerode.syntax.latex.Tex;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Notation;
import java.util.List;

/** The text that a Mermaid label shows. */
final class MermaidText {
  private static final List<String> TAGS =
      List.of("<br", "<BR", "<sub>", "<sup>", "<b>", "<i>", "<u>", "<em>", "<strong>", "<span");

  private MermaidText() {}

  /** Without its quotes, Markdown, maths and tags, and with LF for a line break. */
  static String shown(String typed) {
    String text = inside(inside(Notation.trimmed(typed), "\"", "\""), "“", "”");
    String markdown = inside(text, "`", "`");
    text = markdown.equals(text) ? text : inside(inside(markdown, "**", "**"), "*", "*");
    String maths = inside(text, "$$", "$$");
    text = maths.equals(text) ? text : Tex.plain(maths);
    text = withAmpersands(text.replace("\\n", "\n"));
    boolean tagged = TAGS.stream().anyMatch(text::contains);
    text = tagged ? DotText.html(text) : DotText.withoutEntities(text);
    return Notation.trimmed(text.replace("&nbsp;", " "));
  }

  /** Whether the text ends in a character's code but for its semicolon, as "#35" does. */
  static boolean endsInCode(String text) {
    int at = text.length();
    while (at > 0 && Character.isLetterOrDigit(text.charAt(at - 1))) {
      at--;
    }
    return at > 0 && at < text.length() && "#&".indexOf(text.charAt(at - 1)) >= 0;
  }

  private static String inside(String text, String open, String close) {
    return text.length() >= open.length() + close.length()
            && text.startsWith(open)
            && text.endsWith(close)
        ? text.substring(open.length(), text.length() - close.length())
        : text;
  }

  /** Mermaid writes HTML's {@code &#35;} as {@code #35;}, and {@code &quot;} as {@code #quot;}. */
  private static String withAmpersands(String typed) {
    StringBuilder text = new StringBuilder();
    for (Cursor cursor = new Cursor(typed); !cursor.atEnd(); ) {
      String before = cursor.take(c -> c != '#');
      text.append(before);
      if (cursor.skip("#")) {
        String name = cursor.take(Character::isLetterOrDigit);
        boolean code = !name.isEmpty() && cursor.sees(";") && !before.endsWith("&");
        text.append(!code ? "#" : Character.isDigit(name.charAt(0)) ? "&#" : "&").append(name);
      }
    }
    return text.toString();
  }
}
