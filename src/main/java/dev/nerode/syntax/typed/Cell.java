package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Passage;
import java.util.List;

/**
 * A cell of a table.
 *
 * @param text trimmed, and without the quotes around it
 * @param typed as it stands in its line
 */
public record Cell(String text, Passage typed) {
  /** One cell of several words, as they were typed. */
  public static Cell joined(List<Cell> words) {
    Passage typed = Passage.joined(words.stream().map(Cell::typed).toList(), " ");
    return new Cell(typed.text(), typed);
  }

  /** Whether nothing is typed in it. */
  public boolean isBlank() {
    return text.isEmpty();
  }

  public Place place() {
    return typed.place(0);
  }

  /** The file's column at which it starts, counted from 0. */
  public int from() {
    return place().column() - 1;
  }

  /** The file's column after its end. */
  public int to() {
    return typed.place(typed.text().length()).column() - 1;
  }
}
