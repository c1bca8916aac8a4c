package dev.nerode.kind;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Settles a file that gives its answer several times, as with a table and a diagram. The first that
 * is read whole, with its start and accepting states, counts, and the others must agree with it.
 */
final class Rivals {
  private static final String CODE = "several-answers";

  private Rivals() {}

  /** Throws the first part's fault if none can be read. */
  static Reading settle(List<Source> parts, Function<Source, Reading> reader) {
    if (parts.size() == 1) {
      return reader.apply(parts.get(0));
    }
    Map<Source, Reading> readings = new LinkedHashMap<>();
    List<InputException> faults = new ArrayList<>();
    for (Source part : parts) {
      try {
        readings.put(part, reader.apply(part));
      } catch (InputException e) {
        faults.add(e);
      }
    }
    Source chosen =
        readings.keySet().stream()
            .min(Comparator.comparing(part -> !isWhole(Objects.requireNonNull(readings.get(part)))))
            .orElseThrow(() -> faults.get(0));
    Reading reading = Objects.requireNonNull(readings.get(chosen));
    for (Source part : parts) {
      Reading rival = readings.get(part);
      Place place = Place.line(part.firstLine());
      if (part != chosen && (rival == null || !isWhole(rival))) {
        reading =
            reading.with(
                new Reading.Unexplained(
                    Diagnostic.warning(
                            CODE,
                            "What begins here may be the answer too, but was not understood. The "
                                + reading.format()
                                + " was graded.")
                        .at(place),
                    false));
      } else if (part != chosen && rival != null && !agree(reading.answer(), rival.answer())) {
        List<Diagnostic> findings = new ArrayList<>(reading.diagnostics());
        findings.add(
            Diagnostic.review(
                    CODE,
                    "The file has a second answer here, which differs from the "
                        + reading.format()
                        + " that was graded. Hand in one, or make them agree.")
                .at(place));
        reading = reading.saying(findings);
      }
    }
    return reading;
  }

  private static boolean isWhole(Reading reading) {
    return reading.guess() == null
        && reading.diagnostics().stream()
            .noneMatch(found -> found.isBlocking() || found.code().equals("no-accepting-mark"));
  }

  private static boolean agree(Answer one, Answer other) {
    try {
      Alphabet alphabet = Machine.of(one).alphabet().with(Machine.of(other).alphabet());
      return Machine.of(one)
          .compare(Machine.of(other), alphabet, List.of("one", "other"), Budget.forAnswer())
          .equivalent();
    } catch (InputException | BudgetExceededException undecided) {
      return false;
    }
  }
}
