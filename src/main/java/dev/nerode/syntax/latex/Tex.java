package dev.nerode.syntax.latex;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Notation;

/** Reads the names and labels in LaTeX. */
public final class Tex {
  private Tex() {}

  /** The text that a piece of LaTeX shows, with {@code q_{0}} as q0. Unknown commands stay. */
  public static String plain(String tex) {
    return Unwrapper.label(tex);
  }

  /**
   * The text of an arrow's label.
   *
   * @throws InputException if it has a command whose meaning only TeX knows
   */
  public static String label(String tex, Place place) {
    String plain = plain(tex);
    for (int at = plain.indexOf('\\'); at >= 0; at = plain.indexOf('\\', at + 1)) {
      String command = "\\" + new Cursor(plain.substring(at + 1)).take(Character::isLetter);
      if (command.length() > 1 && tex.contains(command)) {
        throw new InputException(
            "tex-macro",
            "Nerode does not run TeX, so it cannot read "
                + Notation.shortened(command)
                + " in this label. Write the symbol itself.",
            place);
      }
    }
    return plain;
  }
}
