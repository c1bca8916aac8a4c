package dev.nerode.report.html;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Mistake;
import dev.nerode.batch.student.Result;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.BrokenRule;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.text.English;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How the class did on one exercise.
 *
 * @param index in the assignment
 * @param answered the results of those who handed something in
 */
public record ExerciseSection(
    int index, Exercise exercise, List<Result> answered, List<Mistake> mistakes) {
  static ExerciseSection of(ClassResults results, int index) {
    List<Result> answered =
        results.resultsFor(index).stream()
            .filter(result -> result.grade().status() != Status.MISSING)
            .toList();
    return new ExerciseSection(
        index, results.exercises().get(index), answered, Mistake.among(answered));
  }

  public Histogram histogram() {
    return Histogram.of(scores(answered).toArray(), exercise.points());
  }

  /** The mean score of the answers handed in, to one decimal. */
  public String mean() {
    long sum = scores(answered).asLongStream().sum();
    return answered.isEmpty() ? "–" : Points.text(Math.round(sum / (10.0 * answered.size())) * 10);
  }

  public long correct() {
    return answered.stream().filter(result -> result.grade().status() == Status.CORRECT).count();
  }

  /** The fingerprint that all correct answers have, if there is one. */
  public @Nullable String rightLanguage() {
    List<Optional<String>> all =
        answered.stream()
            .map(Result::grade)
            .filter(grade -> grade.status() == Status.CORRECT)
            .map(grade -> Optional.ofNullable(grade.fingerprint()))
            .distinct()
            .toList();
    return all.size() == 1 ? all.get(0).orElse(null) : null;
  }

  /** The id on the page of the mistake at a rank, counted from 0. */
  public String anchor(int rank) {
    return "m" + (index + 1) + "-" + (rank + 1);
  }

  /** What sets a mistake apart, for its heading. */
  public static Prose symptom(Mistake mistake) {
    boolean isRight = mistake.results().get(0).grade().status() == Status.BREAKS_RULE;
    String language =
        isRight
            ? "right"
            : mistake
                .symptom()
                .or(
                    () ->
                        Optional.ofNullable(mistake.results().get(0).grade().credit())
                            .flatMap(Credit::finding))
                .orElse("wrong answer");
    List<String> rules =
        mistake.results().get(0).grade().brokenRules().stream().map(BrokenRule::phrase).toList();
    String form = rules.isEmpty() ? "" : (isRight ? ", but " : ", and is ") + English.and(rules);
    return new Prose(English.capitalised(language + form));
  }

  /** "4 of 10 points"; or "2 to 6 of 10 points", since a repair depends on the drawing. */
  public String scores(Mistake mistake) {
    IntSummaryStatistics scores = scores(mistake.results()).summaryStatistics();
    return (scores.getMin() == scores.getMax() ? "" : Points.text(scores.getMin()) + " to ")
        + Points.outOf(scores.getMax(), exercise.points());
  }

  /** The answer that stands for a mistake: of the first few, the one with the fewest states. */
  public static Result example(Mistake mistake) {
    return Collections.min(
        mistake.results().subList(0, Math.min(mistake.results().size(), 20)),
        Comparator.comparingInt(
            it -> it.answer().flatMap(Answer::drawn).map(Drawing::size).orElse(Integer.MAX_VALUE)));
  }

  private static IntStream scores(List<Result> results) {
    return results.stream().mapToInt(result -> result.grade().score());
  }
}
