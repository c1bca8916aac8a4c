package dev.nerode.cli.machine;

import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.RegularFacts;
import dev.nerode.report.DiagnosticJson;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import java.util.stream.Collectors;

/** Shows what a file holds. */
public final class FactsReport {
  private FactsReport() {}

  /** One JSON object. */
  public static Object json(String file, Reading reading, RegularFacts facts) {
    return Json.object(
        "file",
        file,
        "format",
        reading.format(),
        "alphabet",
        facts.alphabet().symbols(),
        "states",
        facts.states(),
        "deterministic",
        facts.deterministic(),
        "minimalStates",
        facts.minimalStates(),
        "firstWord",
        facts.firstWord(),
        "counts",
        facts.counts(),
        "diagnostics",
        DiagnosticJson.of(reading.diagnostics()));
  }

  /** A few lines for a person. */
  public static void write(String file, Reading reading, RegularFacts facts, Output out) {
    String firstWord = facts.firstWord();
    out.text(file, Output.Style.BOLD).line();
    out.line("  Holds:        " + kind(reading, facts));
    out.line("  Alphabet:     " + facts.alphabet());
    out.line(
        "  Minimal DFA:  " + English.count(facts.minimalStates(), "state") + ", when complete");
    out.line(
        "  First word:   "
            + (firstWord == null ? "none: it accepts nothing" : Notation.word(firstWord)));
    out.line(
        "  Words of length 0 to "
            + (facts.counts().size() - 1)
            + ": "
            + facts.counts().stream().map(BigInteger::toString).collect(Collectors.joining(", ")));
  }

  private static String kind(Reading reading, RegularFacts facts) {
    if (reading.answer() instanceof Answer.Expression expression) {
      return "the regular expression " + Notation.shortened(expression.parsed().regex().toString());
    }
    String kind =
        reading.answer() instanceof Answer.Grammar
            ? "a right-linear grammar"
            : (facts.deterministic() ? "a DFA" : "an NFA")
                + " with "
                + English.count(facts.states(), "state");
    return kind + " (" + reading.format() + ")";
  }
}
