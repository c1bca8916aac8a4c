package dev.nerode.batch;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Counterexample;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Status;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The answers to one exercise that went wrong in the same way: they have one fingerprint, which for
 * automata and expressions means one language, however they were written. These are the results
 * that an override for the fingerprint reaches.
 *
 * @param fingerprint null for a wrong answer that has no language, which is a mistake by itself
 * @param results at least one, in the students' order
 */
public record Mistake(@Nullable String fingerprint, List<Result> results) {
  /** Fewer students than this agree by accident. */
  private static final int SMALLEST_MAJORITY = 3;

  /** The mistakes among one exercise's results: the most common first, then by first student. */
  public static List<Mistake> among(List<Result> results) {
    Map<String, Mistake> byFingerprint = new HashMap<>();
    List<Mistake> mistakes = new ArrayList<>();
    for (Result result : results) {
      if (isMistaken(result.grade())) {
        String fingerprint = result.grade().fingerprint();
        Mistake mistake = fingerprint == null ? null : byFingerprint.get(fingerprint);
        if (mistake == null) {
          mistake = new Mistake(fingerprint, new ArrayList<>());
          mistakes.add(mistake);
          byFingerprint.put(fingerprint, mistake);
        }
        mistake.results.add(result);
      }
    }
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
    return among(results).stream()
        .limit(1)
        .filter(mistake -> mistake.symptom().isPresent())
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
            + " agree on one language that is not the reference's: it "
            + symptom().orElseThrow()
            + ". The reference or the prompt may be at fault. Check both before grades go out.");
  }

  /**
   * The first counterexample of each kind, as in "wrongly accepts `10` and wrongly rejects `ε`".
   */
  public Optional<String> symptom() {
    Grade grade = results.get(0).grade();
    List<String> parts =
        Stream.concat(
                symptom("wrongly accepts ", grade.wronglyAccepted()),
                symptom("wrongly rejects ", grade.wronglyRejected()))
            .toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(English.and(parts));
  }

  private static Stream<String> symptom(String verb, List<Counterexample> words) {
    return words.stream().limit(1).map(example -> verb + Notation.quoted(example.word()));
  }
}
