package dev.nerode.syntax.typed;

/**
 * A cell of a table.
 *
 * @param text trimmed, and without the quotes or markup around it
 * @param from where it starts in its line
 * @param to where it ends, exclusive
 */
public record Cell(String text, int from, int to) {
  /** Whether nothing is typed in it. */
  public boolean isBlank() {
    return text.isEmpty();
  }
}
