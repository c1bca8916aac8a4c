package dev.nerode.syntax.plain;

import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns presentation into plain lines, once for every typed reader: Markdown, HTML, LaTeX and the
 * signs of word processors. What it does not know stays as it was typed. Takes linear time.
 */
public final class Unwrapper {
  private static final String RULE_SIGNS = "-–—=_+|:;,\"";

  private final String file;
  private final int[] lineStarts;
  private final Symbols symbols;
  private final Page page;
  private final LatexMarkup latex;
  private final HtmlMarkup html;

  private Unwrapper(
      String file,
      @Nullable Alphabet alphabet,
      LatexMarkup.Setting setting,
      Predicate<String> repeatsWhole) {
    this.file = file;
    lineStarts =
        IntStream.rangeClosed(0, file.length())
            .filter(at -> at == 0 || file.charAt(at - 1) == '\n')
            .toArray();
    symbols = new Symbols(alphabet);
    page = new Page(lineStarts);
    Groups groups = new Groups(page, setting == LatexMarkup.Setting.FORMULA);
    latex = new LatexMarkup(page, groups, symbols, setting, repeatsWhole);
    html = new HtmlMarkup(file, page, groups, symbols);
  }

  /**
   * A file's lines, headings and comments among them. Ruled lines and blank ones are left out.
   *
   * @param repeatsWhole says whether some text in a font of its own counts as if in brackets
   */
  public static List<Line> lines(
      String file, @Nullable Alphabet alphabet, Predicate<String> repeatsWhole) {
    boolean document = file.contains("\\begin{document}") || isLatexFragment(file);
    Unwrapper unwrapper =
        new Unwrapper(
            file,
            alphabet,
            document ? LatexMarkup.Setting.DOCUMENT : LatexMarkup.Setting.TEXT,
            repeatsWhole);
    unwrapper.readFile();
    Margins margins = new Margins(unwrapper.symbols);
    List<Line> lines = new ArrayList<>();
    unwrapper.page.lines().forEach(line -> lines.addAll(margins.removedFrom(line)));
    return lines;
  }

  /** An expression that stands alone, as in a bank: it may be LaTeX, but is never Markdown. */
  public static Passage formula(String text, @Nullable Alphabet alphabet) {
    if (!hasLatex(text)) {
      return Passage.of(text);
    }
    return new Unwrapper(text, alphabet, LatexMarkup.Setting.FORMULA, styled -> true)
        .readLatex(" ");
  }

  private static boolean hasLatex(String text) {
    for (int at = text.indexOf('\\');
        at >= 0 && at + 1 < text.length();
        at = text.indexOf('\\', at + 2)) {
      if (Character.isLetter(text.charAt(at + 1)) || "([{".indexOf(text.charAt(at + 1)) >= 0) {
        return true;
      }
    }
    return text.indexOf('$') < text.lastIndexOf('$');
  }

  /** The text that TeX shows for a name or a label, with commas for its line breaks. */
  public static String label(String tex) {
    if (tex.chars().allMatch(c -> "\\${}_^~&\n".indexOf(c) < 0)) {
      return tex;
    }
    // Arguments are read by a call of their own, so their depth is that of the recursion.
    TreeLimits.require(depthOfBraces(tex), 0);
    return new Unwrapper(tex, null, LatexMarkup.Setting.LABEL, styled -> false)
        .readLatex(",")
        .text();
  }

  private static int depthOfBraces(String tex) {
    int deepest = 0;
    for (int at = 0, depth = 0; at < tex.length(); at++) {
      char c = tex.charAt(at);
      depth = Math.max(0, depth + (c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0));
      deepest = Math.max(deepest, depth);
      at += c == '\\' ? 1 : 0;
    }
    return deepest;
  }

  /** Markdown has environments only in its maths and its code. */
  private static boolean isLatexFragment(String file) {
    return Stream.of(
                "\\begin{tab",
                "\\begin{center",
                "\\begin{itemize",
                "\\begin{enumerate",
                "\\section",
                "\\subsection",
                "\\item")
            .anyMatch(file::contains)
        && !file.contains("```");
  }

  private Passage readLatex(String lineBreak) {
    TypedLine line = new TypedLine(file.replace('\n', ' '), 0);
    while (!line.atEnd()) {
      if (!latex.read(line)) {
        copy(line, false);
      }
    }
    Passage last = page.line().build();
    List<Passage> passages = new ArrayList<>();
    page.lines().forEach(done -> passages.add(done.passage()));
    if (passages.isEmpty() || !last.text().isBlank()) {
      passages.add(last);
    }
    return Passage.joined(passages, lineBreak);
  }

  private void readFile() {
    int body = file.indexOf("\\begin{document}");
    int endOfQuote = 0;
    for (int number = 0; number < lineStarts.length; number++) {
      TypedLine line = new TypedLine(typed(number), lineStarts[number]);
      if (number >= endOfQuote && isQuoted(number) && (number == 0 || !isQuoted(number - 1))) {
        endOfQuote = endOfQuote(number);
      }
      line.moveTo(number < endOfQuote ? line.text().indexOf('>') + 1 : 0);
      if (lineStarts[number] + line.text().length() < body && !isDefinition(line.text())) {
        continue;
      }
      readLine(line, lineStarts[number] + line.text().length() + 1);
    }
    page.endLine(file.length());
  }

  /** Of a preamble, only the macros count. */
  private static boolean isDefinition(String line) {
    return (line.contains("command") || line.contains("\\def")) && line.strip().endsWith("}");
  }

  private String typed(int number) {
    int end = number + 1 < lineStarts.length ? lineStarts[number + 1] - 1 : file.length();
    return file.substring(lineStarts[number], end);
  }

  private boolean isQuoted(int number) {
    String text = typed(number).strip();
    return text.equals(">") || text.startsWith("> ");
  }

  /** A > on one line alone, or under a table's header, may mark a start state. */
  private int endOfQuote(int first) {
    int end = first;
    while (end < lineStarts.length && isQuoted(end)) {
      end++;
    }
    String above = first == 0 ? "" : typed(first - 1).strip();
    boolean apart =
        above.isEmpty() || above.endsWith(":") || symbols.hasProse(above) && above.length() > 20;
    return end - first > 1 && (apart || above.startsWith("#")) ? end : first;
  }

  private void readLine(TypedLine line, int next) {
    String text = Notation.trimmed(line.text().substring(line.at()));
    // A row of a table ends where its markup says, and not with the file's line.
    boolean inRow = latex.inTable() || html.inTable();
    if (isFence(text) || (text.isEmpty() && !inRow)) {
      latex.endParagraph();
      page.endBlock(next);
      return;
    } else if (isRule(text) && !inRow && lineStarts.length > 2) {
      page.ruleOff();
      page.endLine(next);
      return;
    }
    MarkdownMarkup markdown = new MarkdownMarkup(line, page, symbols);
    while (!line.atEnd()) {
      boolean isMarkup =
          markdown.closes()
              || markdown.quotedSymbol()
              || (!markdown.inCode() && html.read(line))
              || latex.read(line)
              || markdown.read(latex.governs());
      if (!isMarkup) {
        copy(line, true);
      }
    }
    if (latex.inTable() || html.inTable()) {
      page.line().append(' ', line.offset());
    } else {
      page.endLine(next);
    }
  }

  /** Copies a character, or a backslash and the character that it escapes. */
  private void copy(TypedLine line, boolean respells) {
    boolean escaped = line.peek(0) == '\\' && line.at() + 1 < line.text().length();
    if (escaped) {
      page.line().append('\\', line.offset());
      line.moveTo(line.at() + 1);
    }
    int c = line.text().codePointAt(line.at());
    if (escaped || (c == '|' && latex.inMaths())) {
      page.line().literal(Alphabet.text(c), line.offset());
    } else {
      boolean stays = c < 0x80 || !respells || symbols.has(c);
      page.line().append(stays ? Alphabet.text(c) : Respelling.of(c), line.offset());
    }
    line.moveTo(line.at() + Character.charCount(c));
  }

  private static boolean isFence(String text) {
    return (text.startsWith("```")
            && !text.substring(3).replace("`", " ").stripLeading().contains(" "))
        || text.startsWith("~~~");
  }

  /** Whether a line only rules a table off, or is an empty row. */
  private boolean isRule(String text) {
    return text.equals("***")
        || (text.chars()
                .allMatch(
                    c ->
                        RULE_SIGNS.indexOf(c) >= 0 || (c >= '─' && c <= '╿') || Notation.isSpace(c))
            && !text.chars().allMatch(c -> symbols.has(c) || c == ' '));
  }
}
