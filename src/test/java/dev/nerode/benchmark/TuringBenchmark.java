package dev.nerode.benchmark;

import dev.nerode.bank.jvm.Courses;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Grade;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Simulator;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Runs Turing machines as grading does, with the search for loops on. */
@State(Scope.Benchmark)
public class TuringBenchmark {
  private static final int STEPS = 10_000_000;

  private Simulator oneTape;
  private Simulator twoTapes;
  private String blocks;
  private String copies;
  private Exercise exercise;
  private Reading right;
  private Reading wrong;

  private static TuringAnswer model(Exercise exercise) {
    return TuringAnswer.of(Solution.of(exercise).orElseThrow().answer());
  }

  @Setup
  public void prepare() {
    exercise = Courses.builtIn().entry("tm-three-blocks").exercise();
    Program program = model(exercise).program(exercise.alphabet());
    oneTape = new Simulator(program);
    twoTapes =
        new Simulator(
            model(Courses.builtIn().entry("tm-marked-copy").exercise())
                .program(exercise.alphabet()));
    blocks = "\0".repeat(40) + "\1".repeat(40) + "\2".repeat(40);
    copies = "\0\1".repeat(500) + "\2" + "\0\1".repeat(500);
    right = new Reading(model(exercise), "", List.of());
    wrong =
        new Reading(new TuringAnswer(program.with(3, null).with(6, null).machine()), "", List.of());
  }

  private static int steps(Simulator simulator, String word) {
    int steps = 0;
    while (steps < STEPS) {
      steps += simulator.run(word, Trial.MOST_FOR_A_WORD, true).run().steps();
    }
    return steps;
  }

  @Benchmark
  public int tenMillionStepsOnOneTapeNerode() {
    return steps(oneTape, blocks);
  }

  /** The launcher leaves out the optimising compiler. */
  @Benchmark
  @Fork(jvmArgsAppend = "-XX:TieredStopAtLevel=1")
  public int tenMillionStepsOnOneTapeAsLaunchedNerode() {
    return steps(oneTape, blocks);
  }

  @Benchmark
  public int tenMillionStepsOnTwoTapesNerode() {
    return steps(twoTapes, copies);
  }

  @Benchmark
  public Grade gradeRightTuringMachineNerode() {
    return Grader.grade(exercise, right);
  }

  @Benchmark
  public Grade gradeTuringMachineWithTwoSlipsNerode() {
    return Grader.grade(exercise, wrong);
  }
}
