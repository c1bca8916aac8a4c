package dev.nerode.syntax.table;

import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Caption;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Separator;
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

    public boolean holdsSubsets() {
      String folded = Node.Mapping.folded(cell.text());
      return folded.startsWith("nfastate") || folded.startsWith("subset");
    }
  }

  private static final List<String> LEAD_IN_WORDS =
      List.of(
          "next", "state", "states", "for", "of", "on", "with", "when", "is", "input", "symbol");
  private static final List<String> CORNERS =
      List.of("", "δ", "𝛿", "∂", "q", "delta", "δd", "δn", "δe", "δ'", "from", "name", "\\delta");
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
  private static final List<String> LEAD_INS = List.of("input", "on", "read", "symbol", "x=");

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
        isCorner(first) && cells.stream().anyMatch(cell -> isName(cell.text(), alphabet));
    List<Aside> asides = new ArrayList<>();
    for (int i = 0; i < used; i++) {
      Cell cell = cells.get(i);
      boolean inCorner = i == 0 && !lacksCorner;
      String label = inCorner ? "" : label(cell.text(), alphabet);
      Part marks =
          Part.named(cell.text())
              .filter(part -> part == Part.START || part == Part.ACCEPT)
              .filter(part -> !isName(cell.text(), alphabet))
              .orElse(null);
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
        corner.append(cell.text());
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

  /** The index from which a row's cells are all remarks. */
  public int notesFrom() {
    int width = columns.get(columns.size() - 1).index() + 1;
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
        || (folded.contains("state") && !Caption.hasPartWord(folded))
        || folded.startsWith("q\\")
        || folded.startsWith("q/")
        || folded.startsWith("δ(");
  }

  /** The label in a heading such as 0, ε, "a,b", "input 0" or "δ(q,0)"; "" if it holds none. */
  private static String label(String heading, @Nullable Alphabet alphabet) {
    if (isSymbol(heading, alphabet) || !Separator.quotedSymbol(heading).isEmpty()) {
      return heading;
    }
    String folded = heading.toLowerCase(Locale.ROOT).replace(" ", "");
    for (String leadIn : LEAD_INS) {
      boolean apart = heading.contains(" ") || heading.contains("=");
      if (apart && folded.startsWith(leadIn) && folded.length() <= leadIn.length() + 2) {
        return heading.substring(heading.length() - 1);
      }
    }
    List<String> words = NameSets.members(heading.replace('=', ' '));
    String last = words.size() > 1 ? words.get(words.size() - 1) : "";
    if (((folded.startsWith("nextstate") && words.size() > 2 && isSymbol(last, alphabet))
            || isName(last, alphabet))
        && words.subList(0, words.size() - 1).stream()
            .allMatch(word -> LEAD_IN_WORDS.contains(word.toLowerCase(Locale.ROOT)))) {
      return last;
    }
    if (folded.startsWith("δ(") && heading.endsWith(")") && heading.contains(",")) {
      String symbol = heading.substring(heading.indexOf(',') + 1, heading.length() - 1).strip();
      return isSymbol(symbol, alphabet) ? symbol : "";
    }
    String bare =
        NameSets.isBracketed(heading) ? heading.substring(1, heading.length() - 1) : heading;
    boolean range = bare.length() == 3 && "-–".indexOf(bare.charAt(1)) >= 0;
    boolean list =
        bare.equals(heading)
            && heading.contains(",")
            && NameSets.members(heading).stream().allMatch(member -> isSymbol(member, alphabet));
    return range || list ? heading : "";
  }

  /** Whether the text is one character, a sign for ε, or a name that may be misspelt. */
  public static boolean isSymbol(String text, @Nullable Alphabet alphabet) {
    return text.codePointCount(0, text.length()) == 1
        || Notation.EMPTY_WORD_SPELLINGS.contains(text)
        || isName(text, alphabet)
        || (SymbolNames.resembles(text, alphabet) && !isCorner(text) && Part.named(text).isEmpty());
  }

  private static boolean isName(String text, @Nullable Alphabet alphabet) {
    return alphabet != null && alphabet.hasNames() && alphabet.contains(text);
  }
}
