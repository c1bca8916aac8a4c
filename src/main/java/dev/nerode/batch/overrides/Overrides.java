package dev.nerode.batch.overrides;

import dev.nerode.batch.overrides.Decision.Scope;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** People's decisions, and which of them apply to a grade. */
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

  /** The decision on a grade. A student's own wins; what it leaves out, the mistake's gives. */
  public Optional<Decision> on(String exercise, String student, Grade grade) {
    List<Decision> matching = matching(exercise, student, grade);
    if (matching.isEmpty()) {
      return Optional.empty();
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
    return Optional.of(
        new Decision(
            scoring.exercise(),
            scoring.student(),
            scoring.mistake(),
            scoring.fingerprint(),
            scoring.score(),
            comment,
            scoring.place()));
  }

  /** A right answer makes no mistake, and a doubtful one must be looked at by itself. */
  public List<Decision> matching(String exercise, String student, Grade grade) {
    if (decisions.isEmpty()) {
      return List.of();
    }
    List<Decision.Key> keys = new ArrayList<>();
    keys.add(new Decision.Key(exercise, Scope.STUDENT, student));
    if (grade.status() == Status.INCORRECT || grade.status() == Status.BREAKS_RULE) {
      keys.add(new Decision.Key(exercise, Scope.MISTAKE, grade.mistake()));
      keys.add(new Decision.Key(exercise, Scope.FINGERPRINT, grade.fingerprint()));
    }
    return keys.stream()
        .flatMap(key -> Stream.ofNullable(decisions.get(key)))
        .filter(decision -> decision.fits(grade))
        .toList();
  }
}
