package dev.nerode.benchmark;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.verdict.RegularTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Scores wrong answers to the built-in exercises: one to four slips each, some nondeterministic.
 */
@State(Scope.Benchmark)
public class CreditBenchmark {
  private final List<Exercise> exercises = new ArrayList<>();
  private final List<Reading> answers = new ArrayList<>();
  private int next;

  @Setup
  public void drawWrongAnswers() {
    Random random = new Random(1);
    for (Course.Entry entry : Courses.builtIn().bank()) {
      Exercise exercise = entry.exercise();
      for (int slips = 1;
          slips <= 4 && exercise.task() instanceof LanguageTask && exercise.kind() != Regular.REGEX;
          slips++) {
        FiniteAutomaton right =
            FiniteAutomaton.of(((RegularTask) exercise.task()).language().orElseThrow().toNfa());
        List<Drawing.Arrow> arrows = new ArrayList<>(right.arrows());
        for (int i = 0; i < slips; i++) {
          Drawing.Arrow arrow = arrows.get(random.nextInt(arrows.size()));
          if (exercise.kind() == Regular.DFA || random.nextBoolean()) {
            arrows.remove(arrow);
          }
          arrows.add(new Drawing.Arrow(arrow.from(), arrow.label(), random.nextInt(right.size())));
        }
        Reading answer =
            new Reading(
                new RegularAnswer.Automaton(
                    new FiniteAutomaton(right.alphabet(), right.states(), arrows)),
                "",
                List.of());
        if (Grader.grade(exercise, answer).status() == Status.INCORRECT) {
          exercises.add(exercise);
          answers.add(answer);
        }
      }
    }
  }

  @Benchmark
  public Grade scoreOneWrongAnswerNerode() {
    next = (next + 1) % answers.size();
    return Grader.grade(exercises.get(next), answers.get(next));
  }
}
