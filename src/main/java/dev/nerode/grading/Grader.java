package dev.nerode.grading;

import dev.nerode.automata.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.regex.Regex;
import dev.nerode.regex.RegexParser;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.Stream;

/** Grades one answer: the task judges it, then rules and settings make the score. */
public final class Grader {
  private Grader() {}

  /** The whole grade, with hints of every level; see {@link Grade#shownAt}. */
  public static Grade grade(Exercise exercise, Reading reading) {
    Grade grade;
    try {
      grade = grade(exercise, reading.answer());
    } catch (InputException e) {
      grade = Grade.refused(e.diagnostics());
    } catch (BudgetExceededException e) {
      grade = Grade.refused(List.of(e.diagnostic()));
    }
    return grade.with(reading.diagnostics());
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
            score.credit(),
            Stream.concat(found.hints().stream(), rules.hints().stream()).toList(),
            rules.diagnostics())
        .with(found.diagnostics())
        .with(found.isCorrect() ? List.of() : otherPlusReading(exercise, answer));
  }

  private static List<Diagnostic> otherPlusReading(Exercise exercise, Answer answer) {
    if (!(answer instanceof Answer.Expression expression)) {
      return List.of();
    }
    RegexParser.Parsed parsed = expression.parsed();
    Regex other = parsed.otherReading();
    if (other == null
        || !exercise
            .task()
            .assess(
                exercise, new Answer.Expression(new RegexParser.Parsed(parsed.text(), other, null)))
            .isCorrect()) {
      return List.of();
    }
    return List.of(
        Diagnostic.review(
            "plus-sign",
            "Textbooks disagree on +. Read as "
                + Notation.quoted(parsed.regex().toString())
                + " the expression is wrong, but read as "
                + Notation.quoted(other.toString())
                + " it is right. Write | for union, or have the course set rules.regex-plus."));
  }
}
