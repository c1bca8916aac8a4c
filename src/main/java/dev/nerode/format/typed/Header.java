package dev.nerode.format.typed;

import dev.nerode.automata.Alphabet;
import dev.nerode.format.tree.Node;
import dev.nerode.text.Notation;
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
 * @param notesFrom the index from which a row's cells are remarks
 * @param certain whether its corner shows it to be a header, and not a title or a row
 */
public record Header(
    Separator separator, List<Column> columns, int nameCells, int notesFrom, boolean certain) {
  /**
   * A column.
   *
   * @param index its place among a row's cells
   * @param label the symbol as typed; "" for a column of marks
   * @param marks which mark a "yes" in it stands for, or null under a symbol
   */
  public record Column(int index, Cell cell, String label, @Nullable Part marks) {}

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
        !label(first).isEmpty()
            && (isCorner(first)
                ? expected && rowWidth > cells.size()
                : rowWidth > cells.size() || expected || (spaced && cells.get(0).from() > 1));
    List<Column> columns = new ArrayList<>();
    StringBuilder corner = new StringBuilder();
    int used = cells.size();
    while (used > 1 && cells.get(used - 1).isBlank()) {
      used--;
    }
    boolean hasNotes =
        !spaced && !lacksCorner && NOTES.contains(Node.Mapping.folded(cells.get(used - 1).text()));
    for (int i = 0; i < (hasNotes ? used - 1 : used); i++) {
      Cell cell = cells.get(i);
      boolean inCorner = i == 0 && !lacksCorner;
      String label = inCorner ? "" : label(cell.text());
      Part marks =
          Part.named(cell.text())
              .filter(part -> part == Part.START || part == Part.ACCEPT)
              .orElse(null);
      int index = spaced ? columns.size() + 1 : i + (lacksCorner ? 1 : 0);
      if (!label.isEmpty() || (marks != null && !inCorner)) {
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
            separator,
            columns,
            columns.get(0).index(),
            hasNotes ? used - 1 : Integer.MAX_VALUE,
            isCorner(corner.toString())));
  }

  private static boolean isCorner(String text) {
    String folded = Node.Mapping.folded(text);
    return CORNERS.contains(folded)
        || folded.contains("state")
        || folded.startsWith("q\\")
        || folded.startsWith("q/")
        || folded.startsWith("δ(");
  }

  /** The label in a heading such as 0, ε, "a,b", "input 0" or "δ(q,0)"; "" if it holds none. */
  private static String label(String heading) {
    if (isSymbol(heading) || !Separator.quotedSymbol(heading).isEmpty()) {
      return heading;
    }
    String folded = heading.toLowerCase(Locale.ROOT).replace(" ", "");
    for (String leadIn : LEAD_INS) {
      boolean apart = heading.contains(" ") || heading.contains("=");
      if (apart && folded.startsWith(leadIn) && folded.length() <= leadIn.length() + 2) {
        return heading.substring(heading.length() - 1);
      }
    }
    if (folded.startsWith("δ(") && heading.endsWith(")") && heading.contains(",")) {
      String symbol = heading.substring(heading.indexOf(',') + 1, heading.length() - 1).strip();
      return isSymbol(symbol) ? symbol : "";
    }
    String bare =
        NameSets.isBracketed(heading) ? heading.substring(1, heading.length() - 1) : heading;
    boolean range = bare.length() == 3 && "-–".indexOf(bare.charAt(1)) >= 0;
    boolean list =
        bare.equals(heading)
            && heading.contains(",")
            && NameSets.members(heading).stream().allMatch(Header::isSymbol);
    return range || list ? heading : "";
  }

  static boolean isSymbol(String text) {
    return text.codePointCount(0, text.length()) == 1
        || Notation.EMPTY_WORD_SPELLINGS.contains(text);
  }
}
