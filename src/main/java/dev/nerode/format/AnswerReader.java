package dev.nerode.format;

import dev.nerode.diagnostic.InputException;
import dev.nerode.format.tree.Parsers;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.text.Notation;
import java.util.List;

/** Reads an answer from text, in the first format that recognises it. */
public final class AnswerReader {
  private static final List<AnswerFormat> FORMATS =
      List.of(
          new JflapFormat(),
          new Jflap8Format(),
          new YamlFormat(),
          new TableFormat(),
          new ExpressionFormat());

  private AnswerReader() {}

  /**
   * Reads text whose lines end in LF.
   *
   * @throws InputException if there is no answer in it
   */
  public static Reading read(String text, Expectation expected, Parsers parsers) {
    if (Notation.trimmed(text).isEmpty()) {
      throw new InputException(
          "empty-file", "The file is empty. Save the answer again, and hand in the new copy.");
    } else if (expected.plainText()) {
      return new Reading(new Answer.Text(text), "text", List.of());
    }
    Source source = new Source(text, expected, parsers);
    try {
      for (AnswerFormat format : FORMATS) {
        if (format.recognises(source)) {
          return new Reading(format.read(source), format.name(), source.diagnostics());
        }
      }
    } catch (InputException e) {
      throw e.map(fault -> fault.at(fault.place().quoting(text)));
    }
    throw new InputException(
        "unknown-format",
        "No automaton or expression was found in this file. Hand in a JFLAP file, a transition"
            + " table, YAML or a regular expression.");
  }
}
