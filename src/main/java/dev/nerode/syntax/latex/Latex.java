package dev.nerode.syntax.latex;

import dev.nerode.text.Notation;
import java.util.function.UnaryOperator;

/** Any text as LaTeX in plain ASCII, which pdfLaTeX compiles with no package, and back. */
public final class Latex {
  /** No sign has a longer spelling. */
  private static final int LONGEST_SPELLING = 80;

  private Latex() {}

  /** For text mode. */
  public static String text(String text) {
    return escaped(Notation.printable(text), Latex::inText, command -> "$" + command + "$")
        .replace("--", "-{}-");
  }

  /** For maths mode. */
  public static String maths(String text) {
    return escaped(text, Latex::inMaths, command -> "{" + command + "}");
  }

  /** A state's name for maths mode, with the digits after a letter lowered. */
  public static String name(String name) {
    StringBuilder tex = new StringBuilder();
    for (int at = 0; at < name.length(); ) {
      int end = at;
      int letters = 0;
      for (; end < name.length() && Character.isLetter(name.codePointAt(end)); letters++) {
        end = endOfSign(name, end);
      }
      int digits = end;
      while (letters > 0
          && digits < name.length()
          && name.charAt(digits) >= '0'
          && name.charAt(digits) <= '9') {
        digits++;
      }
      int next = letters > 0 ? end : endOfSign(name, at);
      String word = maths(name.substring(at, next));
      tex.append(letters > 1 ? "\\mathit{" + word + "}" : word)
          .append(digits > end ? "_{" + name.substring(end, digits) + "}" : "");
      at = Math.max(digits, next);
    }
    return tex.toString();
  }

  /** The text with the characters back in place that were spelled out here. The rest stays. */
  public static String restored(String tex) {
    if (!tex.contains(LatexSigns.MATHS) && !tex.contains(LatexSigns.TEXT)) {
      return tex;
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < tex.length(); ) {
      boolean opens = tex.startsWith(LatexSigns.MATHS, at) || tex.startsWith(LatexSigns.TEXT, at);
      int end = opens ? endOfGroup(tex, at) : at;
      String sign = opens ? LatexSigns.sign(tex.substring(at, end)) : null;
      if (sign == null) {
        text.append(tex.charAt(at++));
      } else {
        text.append(sign);
        at = end;
      }
    }
    return text.toString();
  }

  private static int endOfGroup(String tex, int from) {
    int depth = 0;
    for (int at = from; at < Math.min(tex.length(), from + LONGEST_SPELLING); at++) {
      depth += tex.charAt(at) == '{' ? 1 : 0;
      if (tex.charAt(at) == '}' && --depth == 0) {
        return at + 1;
      }
    }
    return from;
  }

  private static String escaped(
      String text, UnaryOperator<String> ascii, UnaryOperator<String> usual) {
    StringBuilder tex = new StringBuilder();
    for (int at = 0; at < text.length(); at = endOfSign(text, at)) {
      String sign = text.substring(at, endOfSign(text, at));
      tex.append(
          sign.length() == 1 && sign.charAt(0) < 0x80 ? ascii.apply(sign) : spelled(sign, usual));
    }
    return tex.toString();
  }

  /**
   * A command that the readers know by itself, such as that of ε, is written as people write it.
   */
  private static String spelled(String sign, UnaryOperator<String> usual) {
    String spelling = LatexSigns.spelling(sign);
    return spelling.startsWith(LatexSigns.MATHS) && Tex.plain(spelling).equals(sign)
        ? usual.apply(spelling.substring(LatexSigns.MATHS.length(), spelling.length() - 2))
        : spelling;
  }

  /** After one character, or after a letter and its combining accent. */
  private static int endOfSign(String text, int at) {
    return at + 1 < text.length()
            && text.charAt(at + 1) >= 0x300
            && LatexSigns.has(text.substring(at, at + 2))
        ? at + 2
        : at + Character.charCount(text.codePointAt(at));
  }

  /** A bare * or [ at the start of a row would be read as an argument of the \\ before it. */
  private static String inText(String plain) {
    return switch (plain) {
      case "#", "%", "&", "_", "$" -> "\\" + plain;
      case "{", "}" -> "$\\" + plain + "$";
      case "[", "]" -> "{" + plain + "}";
      case "<", ">", "|" -> "$" + plain + "$";
      case "\\" -> "$\\backslash$";
      case "^", "~" -> "\\" + plain + "{}";
      case "\"", "`" -> "\\texttt{\\char" + (int) plain.charAt(0) + "}";
      case "*" -> "$^*$";
      default -> plain;
    };
  }

  private static String inMaths(String plain) {
    return switch (plain) {
      case "#", "%", "&", "_", "$", "{", "}", " " -> "\\" + plain;
      case "\\" -> "{\\backslash}";
      case "^" -> "\\mbox{\\textasciicircum}";
      case "~" -> "{\\sim}";
      default -> plain;
    };
  }
}
