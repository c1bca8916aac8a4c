package dev.nerode.syntax.plain;

/** Tells the signs that open LaTeX's maths from a $ that is a symbol and from escaped brackets. */
final class MathsFrame {
  private MathsFrame() {}

  /** What will close the maths that opens here, which is as long as its opening; or "". */
  static String closerOf(TypedLine line, Symbols symbols, boolean inLatex) {
    if (line.sees("$$")) {
      return inLatex || !symbols.has('$') ? "$$" : "";
    } else if (line.sees("$")) {
      return inLatex || isDollarMaths(line, symbols) ? "$" : "";
    } else if (!line.sees("\\(") && !line.sees("\\[")) {
      return "";
    }
    String closer = line.sees("\\(") ? "\\)" : "\\]";
    int end = line.find(closer, line.at());
    if (inLatex || (end < 0 && line.text().strip().equals("\\[") && !symbols.has('['))) {
      return closer;
    } else if (end < 0 || symbols.has(line.peek(1))) {
      return "";
    }
    boolean looksLikeMaths =
        symbols.lacks(line.peek(1)) || line.peek(2) == ' ' || hasTex(line, line.at() + 2, end);
    return looksLikeMaths ? closer : "";
  }

  /** Some courses write $ for the empty word, as in (0+$)(1+$). */
  private static boolean isDollarMaths(TypedLine line, Symbols symbols) {
    int end = line.find("$", line.at() + 1);
    while (end > 0 && line.charAt(end - 1) == '\\' && line.charAt(end - 2) != '\\') {
      end = line.find("$", end + 1);
    }
    if (end < 0) {
      return false;
    } else if (hasTex(line, line.at() + 1, end) && !symbols.has('$')) {
      return true;
    }
    String inside = line.text().substring(line.at() + 1, end).strip();
    int depth = 0;
    for (int at = 0; at < inside.length() && depth >= 0; at++) {
      depth += inside.charAt(at) == '(' ? 1 : inside.charAt(at) == ')' ? -1 : 0;
    }
    boolean isPiece =
        depth >= 0
            && !inside.isEmpty()
            && (inside.length() == 1 || "+|,".indexOf(inside.charAt(0)) < 0);
    return isPiece && (!symbols.has('$') || (inside.contains("_") && !symbols.has('_')));
  }

  /** Whether a command, a subscript or a superscript stands between two indices. */
  private static boolean hasTex(TypedLine line, int from, int to) {
    for (int at = from; at < to; at++) {
      char c = line.charAt(at);
      if (c == '\\' && !Character.isLetter(line.charAt(at + 1))) {
        at++;
      } else if (c == '^' || c == '_' || (c == '\\' && Character.isLetter(line.charAt(at + 2)))) {
        return true;
      }
    }
    return false;
  }
}
