package dev.nerode.kind.transducer.read;

import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;

/** Text with an output after a slash, or after another sign that people use for one: "q1/0". */
record Slash(String before, String output) {
  /** The least mistakable first. */
  static final List<String> SEPARATORS = List.of("/", "|", "→", "->", ":", ";");

  /** The first of the signs that stands in the text, and not at its start. */
  static Optional<String> signIn(String text, List<String> signs) {
    return signs.stream().filter(sign -> text.indexOf(sign, 1) > 0).findFirst();
  }

  static boolean has(String text, List<String> signs) {
    return signIn(text, signs).isPresent();
  }

  /** Cuts the text at its one sign; nothing if it has none, or that sign twice. */
  static Optional<Slash> in(String typed, List<String> signs) {
    String text = Notation.trimmed(typed);
    return signIn(text, signs)
        .filter(sign -> text.indexOf(sign, 1) == text.lastIndexOf(sign))
        .map(
            sign ->
                new Slash(
                    Notation.trimmed(text.substring(0, text.lastIndexOf(sign))),
                    Notation.trimmed(text.substring(text.lastIndexOf(sign) + sign.length()))));
  }
}
