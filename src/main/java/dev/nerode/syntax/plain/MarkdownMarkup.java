package dev.nerode.syntax.plain;

import dev.nerode.text.Notation;
import java.util.HashMap;
import java.util.Map;

/** Follows Markdown through one line: code, emphasis and escapes. */
final class MarkdownMarkup {
  /** After these a star can only open emphasis, or mark a state. */
  private static final String BEFORE_A_NAME = ":=,{|>→-*•";

  private final TypedLine line;
  private final Page page;
  private final Symbols symbols;
  private final boolean isRow;

  /** The length of each run of signs ahead that closes what is open, by its index. */
  private final Map<Integer, Integer> closers = new HashMap<>();

  private int endOfCode;

  MarkdownMarkup(TypedLine line, Page page, Symbols symbols) {
    this.line = line;
    this.page = page;
    this.symbols = symbols;
    isRow = line.text().substring(line.at()).stripLeading().startsWith("|");
  }

  boolean inCode() {
    return line.at() < endOfCode;
  }

  /** Moves past what closes code or emphasis, which may stand inside maths as well. */
  boolean closes() {
    Integer length = closers.isEmpty() ? null : closers.remove(line.at());
    line.moveTo(line.at() + (length == null ? 0 : length));
    return length != null;
  }

  /** Reads the markup that comes next, if it is Markdown. */
  boolean read(boolean inLatex) {
    return switch (line.peek(0)) {
      case '`' -> code();
      case '*', '_' -> !inLatex && !inCode() && emphasis();
      case '\\' -> escape();
      default -> false;
    };
  }

  /** A symbol between single quotes stays as it is, whatever sign it is. */
  boolean quotedSymbol() {
    if (line.peek(0) != '\'' || " \t|,;&{(\"".indexOf(line.peek(-1)) < 0) {
      return false;
    }
    int from = line.at() + (isRow && line.peek(1) == '\\' && line.peek(3) == '\'' ? 2 : 1);
    int end = from + (Character.isHighSurrogate(line.charAt(from)) ? 2 : 1);
    if (line.charAt(end) != '\'') {
      return false;
    }
    page.line().literal("'" + line.text().substring(from, end) + "'", line.offset());
    line.moveTo(end + 1);
    return true;
  }

  private boolean code() {
    int from = line.endOfRun(line.at(), c -> c == '`');
    int end = symbols.has('`') ? -1 : line.find(line.text().substring(line.at(), from), from);
    if (end < 0 || inCode()) {
      copyTo(from);
      return true;
    }
    closers.put(end, from - line.at());
    endOfCode = end;
    line.moveTo(from);
    if (end == from + 1 && line.peek(0) < 0x80) {
      page.line().literal(String.valueOf(line.peek(0)), line.offset());
      line.moveTo(end);
    }
    return true;
  }

  /** Elsewhere than in a table, the backslash stays before what may be a symbol. */
  private boolean escape() {
    char sign = line.peek(1);
    boolean isSign = sign > ' ' && sign < 0x80 && !Character.isLetterOrDigit(sign);
    if (isSign && (isRow || sign == '_' || (symbols.lacks(sign) && sign != '\\'))) {
      page.line().literal(String.valueOf(sign), line.offset());
      line.moveTo(line.at() + 2);
      return true;
    }
    return false;
  }

  private boolean emphasis() {
    char sign = line.peek(0);
    int from = line.endOfRun(line.at(), c -> c == sign);
    int width = Math.min(from - line.at(), 2);
    char before = line.peek(-1);
    boolean opens =
        !(sign == '_' && symbols.has(sign))
            && !Notation.isSpace(line.charAt(from))
            && !Character.isLetterOrDigit(before)
            && ")]}".indexOf(before) < 0
            && !followsSymbol();
    int close = opens ? closer(String.valueOf(sign).repeat(width), from) : -1;
    int end = close < 0 ? close : line.endOfRun(close, c -> c == sign);
    if (close < 0 || !encloses(from, close, end, width)) {
      int next = line.at() + 1;
      copyTo(closers.containsKey(next) || closers.containsKey(next + 1) ? next : from);
      return true;
    }
    // A star beyond those that pair off is the state's mark or the expression's own.
    int paired = Math.min(from - line.at(), end - close);
    closers.put(end - paired, paired);
    copyTo(from - paired);
    line.moveTo(from);
    page.mark(Line.Trait.EMPHASISED);
    return true;
  }

  /** A star straight after what may be a symbol repeats it. */
  private boolean followsSymbol() {
    char before = line.peek(-1);
    return !isRow
        && !Notation.isSpace(before)
        && !(before == '>' && line.peek(-2) == '-' && line.peek(1) == '*')
        && (line.peek(-2) == '\\'
            || "⁺?".indexOf(before) >= 0
            || ("|{(*→".indexOf(before) < 0 && symbols.mayHave(before)));
  }

  private int closer(String signs, int from) {
    int close = line.find(signs, from);
    if (close > 0 && line.charAt(close - 1) == '\\') {
      close = line.find(signs, close + 1);
    }
    // The underscore of q_0 closes nothing.
    return close > 0 && signs.equals("_") && Character.isDigit(line.charAt(close + 1))
        ? line.find(signs, close + 1)
        : close;
  }

  /** One star is also a mark and an operator, so a pair of them must clearly be emphasis. */
  private boolean encloses(int from, int close, int end, int width) {
    String inside = line.text().substring(from, close);
    char last = line.charAt(close - 1);
    char after = line.charAt(end);
    if (inside.startsWith("}")
        || inside.startsWith("</")
        || (isRow && inside.replace("\\|", "").contains("|"))
        || (Notation.isSpace(last) && !inside.strip().endsWith(":"))
        || (Character.isLetterOrDigit(after) && last != ':' && last != '→')) {
      return false;
    } else if (line.peek(0) == '_' && symbols.mayHave('_') && !isRow) {
      return symbols.hasProse(inside);
    } else if (width > 1) {
      return true;
    }
    int before = line.at() - 1;
    while (before >= 0 && line.charAt(before) == ' ') {
      before--;
    }
    boolean beginsName = before < 0 || BEFORE_A_NAME.indexOf(line.charAt(before)) >= 0;
    boolean isOne = inside.chars().noneMatch(c -> " \t,;".indexOf(c) >= 0);
    return "({".indexOf(after) < 0
        && !inside.contains("  ")
        && !inside.contains("\t")
        && ((beginsName && isOne && end - close == 1) || symbols.hasProse(inside));
  }

  private void copyTo(int end) {
    for (; line.at() < end; line.moveTo(line.at() + 1)) {
      page.line().append(line.peek(0), line.offset());
    }
  }
}
