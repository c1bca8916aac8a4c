package dev.nerode.batch;

import dev.nerode.batch.overrides.Decision;
import dev.nerode.batch.overrides.Overrides;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Points;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Finds the overrides that may not do to a class what their author meant. */
final class OverrideWarnings {
  private OverrideWarnings() {}

  static List<Diagnostic> of(Overrides overrides, List<StudentResults> students) {
    List<Result> results = students.stream().flatMap(it -> it.results().stream()).toList();
    return Stream.of(unused(overrides, results), blunt(overrides, results), docking(results))
        .flatMap(List::stream)
        .toList();
  }

  /** A warning for each decision that matches no result. */
  private static List<Diagnostic> unused(Overrides overrides, List<Result> results) {
    Set<Decision.Key> used = new HashSet<>();
    for (Result result : results) {
      Decision applied = result.decision();
      if (applied != null) {
        used.add(applied.key());
        overrides
            .matching(result.exercise().id(), result.student().id(), result.grade())
            .forEach(decision -> used.add(decision.key()));
      }
    }
    return overrides.decisions().stream()
        .filter(decision -> !used.contains(decision.key()))
        .map(
            decision ->
                Diagnostic.warning(
                        "unused-override",
                        "The override for "
                            + decision.subject()
                            + " matches no result, so it changes nothing. Check its "
                            + (decision.student() == null ? "" : "student, ")
                            + (decision.mistake() == null
                                ? "exercise and fingerprint."
                                : "exercise and mistake."))
                    .at(decision.place()))
        .toList();
  }

  /** A warning for each score for a fingerprint that goes to several different mistakes. */
  private static List<Diagnostic> blunt(Overrides overrides, List<Result> results) {
    Map<Decision.Key, Set<String>> reached = new LinkedHashMap<>();
    for (Result result : results) {
      Decision applied = result.decision();
      if (applied != null && result.isDecided() && applied.scope() == Decision.Scope.FINGERPRINT) {
        reached
            .computeIfAbsent(applied.key(), key -> new TreeSet<>())
            .add(String.valueOf(result.grade().mistake()));
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Decision decision : overrides.decisions()) {
      List<String> mistakes = List.copyOf(reached.getOrDefault(decision.key(), Set.of()));
      if (mistakes.size() > 1) {
        String message =
            "This override gives one score to different mistakes with one language: %s. To mark them apart, give each an entry with 'mistake' in place of 'fingerprint'."
                .formatted(English.and(mistakes));
        warnings.add(Diagnostic.warning("blunt-override", message).at(decision.place()));
      }
    }
    return warnings;
  }

  /** A warning for each student's score that takes points, and may be older than their answer. */
  private static List<Diagnostic> docking(List<Result> results) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Result result : results) {
      Decision decision = result.decision();
      Grade grade = result.grade();
      String fingerprint = grade.fingerprint();
      if (decision != null
          && result.isDecidedBlindly()
          && grade.score() < result.automaticScore()
          && grade.diagnostics().stream().noneMatch(Diagnostic::isBlocking)
          && (fingerprint != null || decision.comment().isEmpty())) {
        String message =
            "This override gives %s to %s, which earns %s by itself. If it was meant for an earlier answer, remove it. If it is meant for this one, add %s to it."
                .formatted(
                    Points.text(grade.score()),
                    decision.subject(),
                    Points.text(result.automaticScore()),
                    fingerprint == null ? "a 'comment'" : "'fingerprint: \"" + fingerprint + "\"'");
        warnings.add(Diagnostic.warning("stale-override", message).at(decision.place()));
      }
    }
    return warnings;
  }
}
