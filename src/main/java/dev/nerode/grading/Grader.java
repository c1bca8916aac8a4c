package dev.nerode.grading;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grades one answer: the task judges it, then rules and settings make the score. */
public final class Grader {
  /** What stands for the fingerprint of an answer that hands back what was given. */
  private static final String NO_WORK = "no-work";

  private Grader() {}

  /** The whole grade, with hints of every level; see {@link Grade#shownAt}. */
  public static Grade grade(Exercise exercise, Reading reading) {
    Budget budget = Budget.forAnswer();
    Grade grade;
    try {
      grade = grade(exercise, reading.answer(), budget);
      grade = grade.with(betterReading(exercise, reading, grade.status(), budget));
    } catch (InputException e) {
      grade = Grade.refused(e.diagnostics());
    } catch (BudgetExceededException e) {
      grade = Grade.refused(List.of(e.diagnostic(reading.answer().measured())));
    }
    return grade.with(findings(reading, grade, exercise.alphabet()));
  }

  /** The reader's findings, with a call for a person where they could change the verdict. */
  private static List<Diagnostic> findings(Reading reading, Grade grade, Alphabet alphabet) {
    if (grade.status() == Status.CORRECT) {
      return reading.findings();
    }
    boolean acceptsTooMuch =
        grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED).stream()
            .anyMatch(evidence -> alphabet.spells(evidence.word()));
    List<Diagnostic> open =
        reading.unexplained().stream()
            .filter(part -> !(acceptsTooMuch && part.onlyAddsWords()))
            .map(Reading.Unexplained::warning)
            .toList();
    return reading.findings().stream()
        .map(finding -> open.contains(finding) ? finding.forReview() : finding)
        .toList();
  }

  private static Grade grade(Exercise exercise, Answer answer, Budget budget) {
    Assessment found = exercise.task().assess(exercise, answer, budget);
    RuleCheck rules = rules(exercise, answer, found.isCorrect());
    Score score = Score.of(exercise, found.credit(), rules.breaches());
    Status status =
        !found.isCorrect()
            ? Status.INCORRECT
            : rules.breaches().isEmpty() ? Status.CORRECT : Status.BREAKS_RULE;
    return new Grade(
            status,
            score.hundredths(),
            rules.limiting(found.checked()),
            Stream.concat(found.evidence().stream(), rules.evidence().stream()).toList(),
            rules.breaches().stream().map(RuleCheck.Breach::rule).toList(),
            found.fingerprint(),
            status == Status.CORRECT ? null : mistake(found, rules),
            score.credit(),
            Stream.concat(found.hints().stream(), rules.hints().stream()).toList(),
            List.of())
        .with(rules.diagnostics(found.checked()))
        .with(found.diagnostics());
  }

  private static RuleCheck rules(Exercise exercise, Answer answer, boolean right) {
    RuleCheck check = new RuleCheck();
    exercise.task().checkRules(exercise, answer, right, check);
    return check;
  }

  /** Users store these keys in overrides, so their form must never change. */
  private static String mistake(Assessment found, RuleCheck rules) {
    StringBuilder key =
        new StringBuilder(
            found.fingerprint() == null ? extent(found.credit()) : found.fingerprint());
    rules.breaches().forEach(breach -> key.append('+').append(breach.rule().code()));
    return key.toString();
  }

  /**
   * An answer with nothing wrong in it lacks a fingerprint, and differs only in how much it does.
   */
  private static String extent(@Nullable Credit credit) {
    return credit == null || credit.share().part() == 0
        ? NO_WORK
        : "only-" + credit.share().toPercent() + "-percent";
  }

  /** Calls for a person if the answer as read is not correct, and another reading does better. */
  private static List<Diagnostic> betterReading(
      Exercise exercise, Reading reading, Status status, Budget budget) {
    if (status == Status.CORRECT) {
      return List.of();
    }
    List<Diagnostic> undecided = List.of();
    for (Reading.Other other : otherReadings(reading)) {
      try {
        if (exercise.task().assess(exercise, other.answer(), budget).isCorrect()
            && (status == Status.INCORRECT
                || rules(exercise, other.answer(), true).breaches().isEmpty())) {
          return List.of(other.ifRight());
        }
      } catch (InputException refused) {
        // What the task refuses is not a correct reading.
        continue;
      } catch (BudgetExceededException e) {
        undecided = List.of(e.diagnostic(other.answer().measured()));
      }
    }
    return undecided;
  }

  /** The reader's other readings, and what else each reading may mean. */
  private static List<Reading.Other> otherReadings(Reading reading) {
    List<Reading.Other> others = new ArrayList<>(reading.answer().otherMeanings());
    for (Reading.Other other : reading.others()) {
      others.add(other);
      other
          .answer()
          .otherMeanings()
          .forEach(both -> others.add(new Reading.Other(both.answer(), other.ifRight())));
    }
    return others;
  }
}
