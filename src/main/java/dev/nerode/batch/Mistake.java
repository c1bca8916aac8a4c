package dev.nerode.batch;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answers to one exercise that went wrong in the same way: they have one language, however they
 * were written, and break the same rules. These are the results that an override for the mistake
 * reaches.
 *
 * @param key see {@link Grade#mistake}
 * @param results at least one, in the students' order
 */
public record Mistake(String key, List<Result> results) {
  /** Fewer students than this agree by accident. */
  private static final int SMALLEST_MAJORITY = 3;

  /** The mistakes among one exercise's results: the most common first, then by first student. */
  public static List<Mistake> among(List<Result> results) {
    return grouped(results, Grade::mistake);
  }

  /** The fingerprint of their language, if they have one. */
  public @Nullable String fingerprint() {
    return results.get(0).grade().fingerprint();
  }

  private static List<Mistake> grouped(List<Result> results, Function<Grade, @Nullable String> by) {
    Map<String, Mistake> byKey = new LinkedHashMap<>();
    for (Result result : results) {
      String key = by.apply(result.grade());
      if (key != null && isMistaken(result.grade())) {
        byKey.computeIfAbsent(key, it -> new Mistake(it, new ArrayList<>())).results.add(result);
      }
    }
    List<Mistake> mistakes = new ArrayList<>(byKey.values());
    mistakes.sort(Comparator.comparingInt(mistake -> -mistake.results.size()));
    return mistakes;
  }

  /**
   * An answer that needed review is left out even once it is settled, as overrides leave it out.
   */
  private static boolean isMistaken(Grade grade) {
    return (grade.status() == Status.INCORRECT || grade.status() == Status.BREAKS_RULE)
        && grade.diagnostics().stream().noneMatch(it -> it.severity() == Severity.REVIEW);
  }

  /** A warning for each exercise where most answers agree on one language that is wrong. */
  static List<Diagnostic> suspectReferences(List<StudentResults> students) {
    return IntStream.range(0, students.isEmpty() ? 0 : students.get(0).results().size())
        .mapToObj(i -> students.stream().map(student -> student.results().get(i)).toList())
        .flatMap(results -> suspectReference(results).stream())
        .toList();
  }

  private static Optional<Diagnostic> suspectReference(List<Result> results) {
    long answers = results.stream().filter(result -> result.grade().fingerprint() != null).count();
    return grouped(results, Grade::fingerprint).stream()
        .limit(1)
        .filter(it -> it.results.get(0).grade().checked() == null && it.symptom().isPresent())
        .filter(it -> it.results.size() >= SMALLEST_MAJORITY && 2L * it.results.size() > answers)
        .map(mistake -> mistake.suspicion(answers))
        .findFirst();
  }

  private Diagnostic suspicion(long answers) {
    Result first = results.get(0);
    return Diagnostic.warning(
        "suspect-reference",
        English.grouped(results.size())
            + " of the "
            + English.grouped(answers)
            + " answers to "
            + first.exercise().id()
            + " agree on one "
            + (first.exercise().hasOutputs() ? "behaviour" : "language")
            + " that is not the reference's: it "
            + symptom().orElseThrow()
            + ". The reference or the prompt may be at fault. Check both before grades go out.");
  }

  /** The first evidence of each fault, as in "wrongly accepts `10` and wrongly rejects `ε`". */
  public Optional<String> symptom() {
    Grade grade = results.get(0).grade();
    List<String> parts =
        Stream.of(Evidence.Fault.values())
            .flatMap(fault -> grade.evidence(fault).stream().limit(1))
            .map(Mistake::symptom)
            .toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(English.and(parts));
  }

  private static String symptom(Evidence evidence) {
    String word = Notation.quoted(evidence.word());
    return switch (evidence.fault()) {
      case WRONGLY_ACCEPTED -> "wrongly accepts " + word;
      case WRONGLY_REJECTED -> "wrongly rejects " + word;
      case NEVER_STOPS -> "never stops on " + word;
      case AMBIGUOUS -> "has two parse trees for " + word;
      case WRONG_OUTPUT -> "has a wrong output for " + word;
    };
  }
}
