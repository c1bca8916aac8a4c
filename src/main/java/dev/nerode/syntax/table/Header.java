package dev.nerode.syntax.table;

import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.TypedSymbols;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.SymbolNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The line of a table that names its symbols.
 *
 * @param columns the cells that head a symbol or a column of marks, left to right
 * @param nameCells how many cells of a row come before the first of these
 * @param asides the columns that only explain the others, left to right
 * @param certain whether its corner shows it to be a header, and not a title or a row
 */
public record Header(
    Separator separator, List<Column> columns, int nameCells, List<Aside> asides, boolean certain) {
  /**
   * A column.
   *
   * @param index its place among a row's cells
   * @param label the symbol as typed; "" for a column of marks
   * @param marks which mark a "yes" in it stands for, or null under a symbol
   */
  public record Column(int index, Cell cell, String label, @Nullable Part marks) {}

  /** A column of notes, of ε-closures, or of the subsets that the states stand for. */
  public record Aside(int index, Cell cell) {
    public boolean holdsClosures() {
      String folded = Node.Mapping.folded(cell.text());
      return folded.contains("closure") || List.of("ε*", "λ*", "eclose", "e(q)").contains(folded);
    }

    /** Whether its heading says that it holds no transitions. */
    public boolean isKnown() {
      return holdsClosures() || holdsSubsets() || NOTES.contains(Node.Mapping.folded(cell.text()));
    }

    public boolean holdsSubsets() {
      String folded = Node.Mapping.folded(cell.text());
      return folded.startsWith("nfastate") || folded.startsWith("subset");
    }
  }

  private static final List<String> LEAD_IN_WORDS =
      List.of(
          "next", "state", "states", "for", "of", "on", "with", "when", "is", "input", "symbol",
          "read", "reading", "if", "δ");
  private static final List<String> NO_LEAD_INS =
      List.of("except", "but", "other", "question", "exercise", "problem", "task", "part", "sheet");
  private static final List<String> CORNERS =
      List.of("", "δ", "∂", "q", "delta", "δd", "δn", "δe", "δ'", "from", "name");
  private static final List<String> NOTES =
      List.of(
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "meaning",
          "description",
          "explanation");

  /** The header that a line's cells make over rows of at most {@code rowWidth} cells, if any. */
  public static Optional<Header> of(
      Separator separator, List<Cell> cells, int rowWidth, @Nullable Alphabet alphabet) {
    if (cells.isEmpty()) {
      return Optional.empty();
    }
    String first = cells.get(0).text();
    boolean spaced = separator == Separator.SPACES;
    boolean expected = alphabet != null && alphabet.spells(first);
    boolean lacksCorner =
        !label(first, alphabet).isEmpty()
            && (isCorner(first)
                ? expected && rowWidth > cells.size()
                : rowWidth > cells.size() || expected || (spaced && cells.get(0).from() > 1));
    List<Column> columns = new ArrayList<>();
    StringBuilder corner = new StringBuilder();
    int used = cells.size();
    while (used > 1 && cells.get(used - 1).isBlank()) {
      used--;
    }
    boolean takesAnyName =
        isCorner(first)
            && cells.stream().anyMatch(cell -> TypedSymbols.isName(cell.text(), alphabet));
    List<Aside> asides = new ArrayList<>();
    for (int i = 0; i < used; i++) {
      Cell cell = cells.get(i);
      boolean inCorner = i == 0 && !lacksCorner;
      String label = inCorner ? "" : label(cell.text(), alphabet);
      Part marks = marksIn(cell.text(), alphabet);
      label = marks == null ? label : "";
      int index = spaced ? columns.size() + 1 : i + (lacksCorner ? 1 : 0);
      Aside aside = new Aside(index, cell);
      if (label.isEmpty() && takesAnyName && i > 0 && marks == null && isStray(aside, cells)) {
        columns.add(new Column(index, cell, cell.text(), null));
      } else if (label.isEmpty()
          && (!spaced || (i == used - 1 && !columns.isEmpty()))
          && isAside(aside, cells)) {
        asides.add(aside);
      } else if (!label.isEmpty() || (marks != null && !inCorner)) {
        columns.add(new Column(index, cell, label, marks));
      } else if (columns.isEmpty()) {
        corner.append(corner.length() == 0 ? "" : " ").append(cell.text());
      } else if (!cell.isBlank()
          && (separator == Separator.BARS || (!spaced && isCorner(corner.toString())))) {
        asides.add(aside);
      } else if (!cell.isBlank()) {
        return Optional.empty();
      }
    }
    if (columns.stream().allMatch(column -> column.marks() != null)
        || corner.toString().endsWith(":")) {
      return Optional.empty();
    }
    return Optional.of(
        new Header(
            separator, columns, columns.get(0).index(), asides, isCorner(corner.toString())));
  }

  /** Which mark a "yes" under a heading stands for, if any. */
  private static @Nullable Part marksIn(String heading, @Nullable Alphabet alphabet) {
    List<Part> parts =
        heading.equals("F")
                && alphabet != null
                && !alphabet.contains("F")
                && !alphabet.contains("f")
            ? List.of(Part.ACCEPT)
            : Part.inPhrase(heading);
    return parts.size() == 1
            && List.of(Part.START, Part.ACCEPT).contains(parts.get(0))
            && !TypedSymbols.isName(heading, alphabet)
        ? parts.get(0)
        : null;
  }

  /** How many cells a row has, up to the last column of a symbol or of marks. */
  public int width() {
    return columns.get(columns.size() - 1).index() + 1;
  }

  /** The index from which a row's cells are all remarks. */
  public int notesFrom() {
    int width = width();
    return asides.stream()
        .mapToInt(Aside::index)
        .filter(index -> index >= width)
        .findFirst()
        .orElse(Integer.MAX_VALUE);
  }

  /** The column at an index, if it only explains the others. */
  public Optional<Aside> asideAt(int index) {
    return asides.stream().filter(aside -> aside.index() == index).findFirst();
  }

  /** Whether a heading beside symbols with names can only be meant as another. */
  private static boolean isStray(Aside heading, List<Cell> headings) {
    String text = heading.cell().text();
    return !isCorner(text) && !isAside(heading, headings) && SymbolNames.fault(text).isEmpty();
  }

  private static boolean isAside(Aside aside, List<Cell> headings) {
    if (aside.holdsSubsets()) {
      // With no column of names beside them, the subsets are the names.
      return headings.stream()
          .limit(2)
          .anyMatch(
              other -> !other.isBlank() && !other.equals(aside.cell()) && isCorner(other.text()));
    }
    return aside.index() > 0
        && (aside.holdsClosures() || NOTES.contains(Node.Mapping.folded(aside.cell().text())));
  }

  private static boolean isCorner(String text) {
    String folded = Node.Mapping.folded(text);
    return CORNERS.contains(folded)
        || ((folded.contains("state") || Words.speakOfStates(text)) && !Words.speakOfMarks(text))
        || folded.startsWith("q\\")
        || folded.startsWith("q/")
        || folded.startsWith("δ/")
        || folded.startsWith("δ\\")
        || folded.startsWith("δ(");
  }

  /** The symbol of "Next state on input 0", "x = 0", "Entrada (0)" or "0 (input)"; or "". */
  private static String symbolAmongWords(String heading, @Nullable Alphabet alphabet) {
    List<String> words =
        new ArrayList<>(
            List.of(
                Notation.singleSpaced(
                        heading
                            .replace('=', ' ')
                            .replace(':', ' ')
                            .replace('(', ' ')
                            .replace(')', ' ')
                            .replace("-transition", " input")
                            .replace("-move", " input"))
                    .split(" ")));
    boolean isEquation = words.size() == 2 && heading.contains("=") && words.get(0).length() == 1;
    if (words.size() < 2 || heading.contains(",")) {
      return "";
    }
    String last =
        words.remove(
            LEAD_IN_WORDS.contains(words.get(words.size() - 1).toLowerCase(Locale.ROOT))
                ? 0
                : words.size() - 1);
    String symbol = Separator.unquoted(last);
    boolean known =
        words.stream().allMatch(word -> LEAD_IN_WORDS.contains(word.toLowerCase(Locale.ROOT)));
    // In another language than English, only the alphabet shows that a word leads in to a symbol.
    boolean foreign =
        words.size() == 1
            && Words.isProse(words.get(0))
            && !Words.deny(heading)
            && !Words.hasAny(heading, NO_LEAD_INS)
            && alphabet != null
            && alphabet.contains(symbol);
    boolean namesState = words.size() == 1 && Words.speakOfStates(words.get(0));
    return (known || foreign || isEquation)
            && !namesState
            && !(Words.speakOfStates(heading) && symbol.equalsIgnoreCase("q"))
            && !heading.endsWith("(s)")
            && TypedSymbols.isOne(symbol, alphabet)
        ? symbol
        : "";
  }

  /** The label in a heading such as 0, ε, "a,b", "input 0" or "δ(q,0)"; "" if it holds none. */
  private static String label(String heading, @Nullable Alphabet alphabet) {
    if (TypedSymbols.isOne(heading, alphabet) || !Separator.quotedSymbol(heading).isEmpty()) {
      return heading;
    }
    String folded = heading.toLowerCase(Locale.ROOT).replace(" ", "");
    String inWords = symbolAmongWords(heading, alphabet);
    if (!inWords.isEmpty()
        || (heading.startsWith("Σ")
            && heading.length() > 2
            && "-∖\\".indexOf(folded.charAt(1)) >= 0)) {
      return inWords.isEmpty() ? heading : inWords;
    }
    if (folded.startsWith("δ(") && heading.endsWith(")") && heading.contains(",")) {
      String symbol = heading.substring(heading.indexOf(',') + 1, heading.length() - 1).strip();
      return TypedSymbols.isOne(symbol, alphabet) ? symbol : "";
    }
    String bare =
        NameSets.isBracketed(heading) ? heading.substring(1, heading.length() - 1) : heading;
    boolean range = bare.length() == 3 && "-–".indexOf(bare.charAt(1)) >= 0;
    boolean list =
        bare.equals(heading)
            && heading.contains(",")
            && NameSets.members(heading).stream()
                .allMatch(member -> TypedSymbols.isOne(member, alphabet));
    return range || list ? heading : "";
  }
}
