package dev.nerode.batch;

import dev.nerode.batch.Decision.Scope;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Points;
import dev.nerode.grading.Share;
import dev.nerode.grading.Status;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** People's decisions, and how they change results. */
public final class Overrides {
  public static final Overrides NONE = new Overrides(List.of());

  private final Map<Decision.Key, Decision> decisions = new LinkedHashMap<>();

  Overrides(List<Decision> given) {
    given.forEach(decision -> decisions.put(decision.key(), decision));
  }

  /** In the file's order. */
  public List<Decision> decisions() {
    return List.copyOf(decisions.values());
  }

  /** These decisions, but for those about something that the others decide too. */
  public List<Decision> without(Overrides others) {
    return decisions.values().stream()
        .filter(decision -> !others.decisions.containsKey(decision.key()))
        .toList();
  }

  /**
   * The result under the decisions. A student's own wins; what it leaves out, the mistake's gives.
   */
  Result appliedTo(Result result) {
    List<Decision> matching = matching(result);
    if (matching.isEmpty()) {
      return result;
    }
    Decision scoring =
        matching.stream()
            .filter(decision -> decision.score() != null)
            .findFirst()
            .orElse(matching.get(0));
    String comment =
        matching.stream()
            .map(Decision::comment)
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Integer score = scoring.score();
    return result.decided(
        score == null ? result.grade() : decided(result, score),
        new Decision(
            scoring.exercise(),
            scoring.student(),
            scoring.mistake(),
            scoring.fingerprint(),
            score,
            comment,
            scoring.place()));
  }

  /** A warning for each decision that matches no result. */
  List<Diagnostic> unused(List<StudentResults> students) {
    Set<Decision> unused = new LinkedHashSet<>(decisions.values());
    for (StudentResults student : students) {
      for (Result result : student.results()) {
        Decision applied = result.decision();
        if (applied != null) {
          unused.remove(decisions.get(applied.key()));
          matching(result).forEach(unused::remove);
        }
      }
    }
    return unused.stream()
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
  List<Diagnostic> blunt(List<StudentResults> students) {
    Map<Decision.Key, Set<String>> reached = new LinkedHashMap<>();
    for (StudentResults student : students) {
      for (Result result : student.results()) {
        Decision applied = result.decision();
        if (applied != null && result.isDecided() && applied.scope() == Scope.FINGERPRINT) {
          reached
              .computeIfAbsent(applied.key(), key -> new TreeSet<>())
              .add(String.valueOf(result.grade().mistake()));
        }
      }
    }
    List<Diagnostic> warnings = new ArrayList<>();
    for (Decision decision : decisions.values()) {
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
  static List<Diagnostic> docking(List<StudentResults> students) {
    List<Diagnostic> warnings = new ArrayList<>();
    for (Result result : students.stream().flatMap(it -> it.results().stream()).toList()) {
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

  /** A right answer makes no mistake, and a doubtful one must be looked at by itself. */
  private List<Decision> matching(Result result) {
    if (decisions.isEmpty()) {
      return List.of();
    }
    String exercise = result.exercise().id();
    Grade grade = result.grade();
    List<Decision.Key> keys = new ArrayList<>();
    keys.add(new Decision.Key(exercise, Scope.STUDENT, result.student().id()));
    if (grade.status() == Status.INCORRECT || grade.status() == Status.BREAKS_RULE) {
      keys.add(new Decision.Key(exercise, Scope.MISTAKE, grade.mistake()));
      keys.add(new Decision.Key(exercise, Scope.FINGERPRINT, grade.fingerprint()));
    }
    return keys.stream()
        .flatMap(key -> Stream.ofNullable(decisions.get(key)))
        .filter(decision -> decision.fits(grade))
        .toList();
  }

  private static Grade decided(Result result, int score) {
    Grade grade = result.grade();
    int points = result.exercise().points();
    Status status =
        grade.status() != Status.NEEDS_REVIEW
            ? grade.status()
            : score == points ? Status.CORRECT : Status.INCORRECT;
    Credit automatic = grade.credit();
    return grade.rescored(
        status,
        score,
        new Credit(
            "override",
            new Share(score, points),
            automatic == null ? null : automatic.edits(),
            "A grader set this score: " + Points.outOf(score, points) + "."));
  }
}
