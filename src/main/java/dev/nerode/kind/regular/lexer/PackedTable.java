package dev.nerode.kind.regular.lexer;

import java.util.Arrays;

/**
 * A table laid out for scanning. A state is the offset of its row in {@link #cells}; a row holds
 * the state's token, then the dead state for characters with no column, then each column's target.
 * The dead row comes first and accepting rows last, so one comparison tells either.
 */
final class PackedTable {
  static final int DEAD = 0;

  /** The characters below this are looked up directly. */
  static final int DIRECT = 256;

  private static final int FIRST_COLUMN = 2;

  final int[] cells;
  final int[] directCell = new int[DIRECT];
  final int start;
  final int firstAccepting;
  final int width;
  private final LexerTable table;

  PackedTable(LexerTable table) {
    this.table = table;
    width = FIRST_COLUMN + table.columns();
    cells = new int[(table.states() + 1) * width];
    int[] rows = new int[table.states()];
    int front = width;
    int back = cells.length;
    for (int state = 0; state < rows.length; state++) {
      if (table.tokenIndex(state) == LexerTable.NONE) {
        rows[state] = front;
        front += width;
      } else {
        back -= width;
        rows[state] = back;
      }
    }
    start = rows[0];
    firstAccepting = back;
    for (int state = 0; state < rows.length; state++) {
      cells[rows[state]] = table.tokenIndex(state);
      for (int column = 0; column < table.columns(); column++) {
        int target = table.next(state, column);
        cells[rows[state] + FIRST_COLUMN + column] =
            target == LexerTable.NONE ? DEAD : rows[target];
      }
    }
    Arrays.setAll(directCell, this::cellOf);
  }

  int next(int state, int character) {
    return cells[state + (character < DIRECT ? directCell[character] : cellOf(character))];
  }

  /** Where in a row the target on a character is. */
  private int cellOf(int character) {
    return FIRST_COLUMN + table.columnOf(character);
  }
}
