package dev.nerode.grading;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.verdict.Rules;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Grades one answer: the task judges it, then rules and settings make the score. */
public final class Grader {
  /** What stands for the fingerprint of an answer that hands back what was given. */
  private static final String NO_WORK = "no-work";

  private Grader() {}

  /** The whole grade, with hints of every level; see {@link Grade#shownAt}. */
  public static Grade grade(Exercise exercise, Reading reading) {
    Grade grade;
    try {
      grade = grade(exercise, reading.answer());
      grade = grade.with(betterReading(exercise, reading, grade.status()));
    } catch (InputException e) {
      grade = Grade.refused(e.diagnostics());
    } catch (BudgetExceededException e) {
      grade = Grade.refused(List.of(e.diagnostic()));
    }
    return grade.with(reading.findings());
  }

  private static Grade grade(Exercise exercise, Answer answer) {
    Assessment found = exercise.task().assess(exercise, answer);
    Rules rules = new Rules(exercise, answer, found.isCorrect());
    Score score = Score.of(exercise, found.credit(), rules.breaches());
    Status status =
        !found.isCorrect()
            ? Status.INCORRECT
            : rules.breaches().isEmpty() ? Status.CORRECT : Status.BREAKS_RULE;
    return new Grade(
            status,
            score.hundredths(),
            found.wronglyAccepted(),
            found.wronglyRejected(),
            found.fingerprint(),
            status == Status.CORRECT ? null : mistake(found, rules),
            score.credit(),
            Stream.concat(found.hints().stream(), rules.hints().stream()).toList(),
            rules.diagnostics())
        .with(found.diagnostics());
  }

  /** Users store these keys in overrides, so their form must never change. */
  private static String mistake(Assessment found, Rules rules) {
    StringBuilder key =
        new StringBuilder(
            found.fingerprint() == null ? extent(found.credit()) : found.fingerprint());
    rules.breaches().forEach(breach -> key.append(breach.rule().suffix()));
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
  private static List<Diagnostic> betterReading(Exercise exercise, Reading reading, Status status) {
    if (status == Status.CORRECT) {
      return List.of();
    }
    List<Diagnostic> undecided = List.of();
    for (Reading.Other other : otherReadings(reading)) {
      try {
        if (exercise.task().assess(exercise, other.answer()).isCorrect()
            && (status == Status.INCORRECT
                || new Rules(exercise, other.answer(), true).breaches().isEmpty())) {
          return List.of(other.ifRight());
        }
      } catch (InputException refused) {
        // What the task refuses is not a correct reading.
        continue;
      } catch (BudgetExceededException e) {
        undecided = List.of(e.diagnostic());
      }
    }
    return undecided;
  }

  /** The reader's other readings, and each reading with its + taken the other way. */
  private static List<Reading.Other> otherReadings(Reading reading) {
    List<Reading.Other> others = new ArrayList<>();
    otherPlusReading(reading.answer()).ifPresent(others::add);
    for (Reading.Other other : reading.others()) {
      others.add(other);
      otherPlusReading(other.answer())
          .ifPresent(both -> others.add(new Reading.Other(both.answer(), other.ifRight())));
    }
    return others;
  }

  private static Optional<Reading.Other> otherPlusReading(Answer answer) {
    if (!(answer instanceof Answer.Expression expression)) {
      return Optional.empty();
    }
    RegexParser.Parsed parsed = expression.parsed();
    Regex other = parsed.otherReading();
    if (other == null) {
      return Optional.empty();
    }
    return Optional.of(
        new Reading.Other(
            new Answer.Expression(new RegexParser.Parsed(parsed.text(), other, null)),
            Diagnostic.review(
                "plus-sign",
                "Textbooks disagree on +. Read as "
                    + Notation.quoted(parsed.regex().toString())
                    + " the expression is wrong, but read as "
                    + Notation.quoted(other.toString())
                    + " it is right. Write | for union, or have the course set"
                    + " rules.regex-plus.")));
  }
}
