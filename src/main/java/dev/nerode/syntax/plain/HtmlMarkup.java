package dev.nerode.syntax.plain;

import dev.nerode.syntax.tree.Entities;
import dev.nerode.text.Alphabet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The tags and entities that people put into Markdown. */
public final class HtmlMarkup {
  private static final List<String> EMPHASES =
      List.of("b", "strong", "i", "em", "u", "ins", "mark");
  private static final List<String> BLOCKS =
      List.of(
          "table", "div", "center", "details", "summary", "p", "pre", "ul", "ol", "h1", "h2", "h3",
          "h4");
  private static final List<String> OTHERS =
      List.of(
          "sub", "sup", "code", "tt", "kbd", "span", "font", "thead", "tbody", "tr", "td", "th",
          "li", "br", "hr");

  /** Each sign, followed at once by its entity's name. */
  private static final List<String> ENTITIES =
      List.of(
          " nbsp",
          " ensp",
          " emsp",
          "→rarr",
          "→rightarrow",
          "→rArr",
          "←larr",
          "εepsilon",
          "εepsi",
          "εvarepsilon",
          "λlambda",
          "ΛLambda",
          "∅empty",
          "∅emptyset",
          "φphi",
          "δdelta",
          "ΣSigma",
          "Σsum",
          "*ast",
          "*lowast",
          "|vert",
          "∪cup",
          "✓check",
          "✗cross",
          "-ndash",
          "-mdash",
          "·middot");

  private static final int LONGEST_TAG = 200;
  private static final int LONGEST_ENTITY = 12;

  private final Page page;
  private final Groups groups;
  private final Symbols symbols;

  /**
   * The tags that the file closes somewhere. Any other may be a state's name, as in {@code <p>}.
   */
  private final Set<String> closed = new HashSet<>(Set.of("br", "hr"));

  private boolean inTable;

  HtmlMarkup(String file, Page page, Groups groups, Symbols symbols) {
    this.page = page;
    this.groups = groups;
    this.symbols = symbols;
    for (String tag : file.contains("</") ? tags() : List.<String>of()) {
      if (file.contains("</" + tag + ">")) {
        closed.add(tag);
      }
    }
  }

  /** Whether text starts with one of these tags, and so is no XML document. */
  public static boolean opens(String text) {
    return tags().stream()
        .anyMatch(tag -> text.startsWith("<" + tag + ">") || text.startsWith("<" + tag + " "));
  }

  private static List<String> tags() {
    return Stream.of(EMPHASES, BLOCKS, OTHERS).flatMap(List::stream).toList();
  }

  boolean inTable() {
    return inTable;
  }

  /** Reads the tag or entity that comes next, if there is one. */
  boolean read(TypedLine line) {
    char c = line.peek(0);
    return (c == '<' && tag(line)) || (c == '&' && !symbols.has(c) && entity(line));
  }

  private boolean tag(TypedLine line) {
    boolean closes = line.peek(1) == '/';
    int from = line.at() + (closes ? 2 : 1);
    String name = line.text().substring(from, line.endOfRun(from, Character::isLetterOrDigit));
    int end = from + name.length();
    while (end < from + LONGEST_TAG
        && "<>".indexOf(line.charAt(end)) < 0
        && closed.contains(name)) {
      end++;
    }
    if (!closed.contains(name) || line.charAt(end) != '>') {
      return false;
    }
    int offset = line.offset();
    line.moveTo(end + 1);
    if (EMPHASES.contains(name)) {
      page.mark(Line.Trait.EMPHASISED);
    } else if (name.equals("sup") && !closes) {
      groups.open(Groups.Purpose.SUPERSCRIPT, offset);
    } else if (name.equals("sup") && !groups.isEmpty()) {
      groups.close(false, text -> false, offset);
    } else if (name.equals("td") || name.equals("th")) {
      page.line().append(closes ? " " : "| ", offset);
    } else if (name.equals("tr")) {
      page.line().append(closes ? "|" : "", offset);
      page.endLine(offset);
    } else if (name.equals("br") && (inTable || line.text().startsWith("|"))) {
      page.line().append(' ', offset);
    } else if (name.equals("br") || name.equals("li")) {
      page.endLine(offset);
    } else if (BLOCKS.contains(name) && (!inTable || name.equals("table"))) {
      inTable = name.equals("table") && !closes;
      page.endBlock(offset);
    }
    return true;
  }

  private boolean entity(TypedLine line) {
    int from = line.at() + 1;
    int end = line.endOfRun(from, c -> c == '#' || Character.isLetterOrDigit(c));
    if (end - from > LONGEST_ENTITY || line.charAt(end) != ';') {
      return false;
    }
    String name = line.text().substring(from, end);
    int sign =
        ENTITIES.stream()
            .filter(entity -> entity.substring(1).equals(name))
            .map(entity -> (int) entity.charAt(0))
            .findFirst()
            .orElseGet(() -> Entities.codePoint(name));
    if (sign >= ' ') {
      page.line()
          .literal(symbols.has(sign) ? Alphabet.text(sign) : Respelling.of(sign), line.offset());
      line.moveTo(end + 1);
    }
    return sign >= ' ';
  }
}
