package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.latex.Tex;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A line that gives one part of an automaton: "Start: q0", "F = {q1, q2}". */
public record Declaration(Part part, String value, Place place) {
  private static final int LONGEST_KEY = 40;

  /** The line's declaration, if it is one. */
  public static Optional<Declaration> on(Line line) {
    String text = line.text();
    for (int at = 0; at < Math.min(text.length(), LONGEST_KEY); at++) {
      if (text.charAt(at) == ':' || text.charAt(at) == '=') {
        String key = withoutMarkup(text.substring(0, at).replace("{", ""));
        String value = withoutMarkup(text.substring(at + 1));
        if (isRow(key, value)) {
          return Optional.empty();
        }
        Place place = line.place(Math.max(text.indexOf(value, at), at));
        return (text.charAt(at) == '=' ? letter(key) : Optional.<Part>empty())
            .or(() -> Part.named(key))
            .map(part -> new Declaration(part, value, place));
      }
    }
    return Optional.empty();
  }

  /** In the table of a subset construction, "F = {p,q} A B" is the row of a state F. */
  private static boolean isRow(String key, String value) {
    String cells = value.substring(value.indexOf('}') + 1);
    return List.of("F", "Q").contains(key)
        && value.startsWith("{")
        && value.contains("}")
        && Stream.of("}", "=", "//", "#", "(").noneMatch(cells::contains)
        && !Caption.words(cells).isEmpty();
  }

  /** The textbook's letters for the parts. */
  private static Optional<Part> letter(String key) {
    return Optional.ofNullable(
        switch (key) {
          case "Q" -> Part.STATES;
          case "Σ", "∑" -> Part.ALPHABET;
          case "q0", "q_0", "q₀", "s" -> Part.START;
          case "F" -> Part.ACCEPT;
          default -> null;
        });
  }

  /**
   * Drops bold type, a list's dash or number or a quote before, and a stop, "and" or empty cells
   * after.
   */
  static String withoutMarkup(String typed) {
    String text = Notation.trimmed(typed.replace("**", "").replace("`", "").replace("\"", ""));
    text = text.replace("<sub>", "").replace("</sub>", "");
    int end = text.length() - (text.endsWith(" and") ? " and".length() : 0);
    while (end > 0 && ".,; \t".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    boolean numbered =
        end > 3
            && Character.isDigit(text.charAt(0))
            && (text.startsWith(". ", 1) || text.startsWith(") ", 1));
    String bare = text.substring(numbered ? 3 : end > 1 && text.startsWith("- ") ? 2 : 0, end);
    return bare.startsWith("$") && bare.endsWith("$") && bare.length() > 2 ? Tex.plain(bare) : bare;
  }
}
