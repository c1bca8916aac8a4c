package dev.nerode.benchmark;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.budget.Budget;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.contextfree.Brute;
import dev.nerode.kind.contextfree.ContextFreeAnswer;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.TopDown;
import dev.nerode.kind.contextfree.task.BuildingTask;
import dev.nerode.kind.contextfree.textbook.NormalForms;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.English;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Times the reading and grading of each answer of a class, warm, since the slowest matters as much
 * as the median. With no class named, it makes one from the built-in exercises.
 */
public final class AnswerTimes {
  private static final int ROUNDS = 5;
  private static final int MUTANTS = 6;

  private record Case(Exercise exercise, byte[] file) {}

  private AnswerTimes() {}

  /**
   * Takes a config, and a folder with a file named after an exercise for each answer; or "grammars"
   * or "proofs".
   */
  public static void main(String[] args) throws IOException {
    List<Case> cases =
        args.length == 2
            ? read(Path.of(args[0]), Path.of(args[1]))
            : args[0].equals("proofs") ? proofs() : grammars();
    double[][] times = new double[cases.size()][ROUNDS];
    Map<String, Integer> outcomes = new TreeMap<>();
    for (int round = -1; round < ROUNDS; round++) {
      for (int i = 0; i < cases.size(); i++) {
        Exercise exercise = cases.get(i).exercise;
        long start = System.nanoTime();
        Grade grade =
            Grader.grade(exercise, Kinds.read(cases.get(i).file, Expectation.of(exercise)));
        times[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e6;
        outcomes.merge(outcome(grade), round == 0 ? 1 : 0, Integer::sum);
      }
    }
    double[] medians =
        Stream.of(times)
            .mapToDouble(own -> Arrays.stream(own).sorted().toArray()[ROUNDS / 2])
            .sorted()
            .toArray();
    System.out.println(
        "\n"
            + cases.size()
            + " "
            + (args.length == 2 ? "answers" : args[0])
            + ": median "
            + Benchmarks.decimal(medians[medians.length / 2])
            + " ms, slowest "
            + Benchmarks.decimal(medians[medians.length - 1])
            + " ms, "
            + outcomes);
  }

  private static String outcome(Grade grade) {
    return English.keyword(grade.status())
        + (grade.checked() instanceof Certainty.Tested ? " (tested)" : "")
        + (grade.status() == Status.INCORRECT && grade.credit().edits() != null
            ? " (repaired)"
            : "");
  }

  private static List<Case> read(Path config, Path folder) throws IOException {
    Course course = Courses.load(config, config.toString());
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        cases.add(
            new Case(
                course.entry(file.getFileName().toString().split("\\.")[0]).exercise(),
                Files.readAllBytes(file)));
      }
    }
    return cases;
  }

  /** Each reference, its Chomsky normal form, and mutants with one to three slips. */
  private static List<Case> grammars() {
    Random random = new Random(1);
    List<Case> cases = new ArrayList<>();
    for (Course.Entry entry : Courses.builtIn().bank()) {
      Exercise exercise = entry.exercise();
      if (exercise.task() instanceof BuildingTask) {
        Grammar right =
            ContextFreeAnswer.of(exercise.task().solution(exercise).answer())
                .grammar(Budget.standard());
        Grammar plain = Simplification.lettered(Target.lean(right, Budget.standard()));
        List<Grammar> answers =
            new ArrayList<>(
                List.of(plain, NormalForms.chomsky(plain, Budget.standard()).grammar()));
        for (int i = 0; i < MUTANTS; i++) {
          answers.add(Brute.mutant(i % 3 == 0 ? plain : answers.get(answers.size() - 1), random));
        }
        for (Grammar grammar : answers) {
          String text =
              exercise.kind() == Grammars.GRAMMAR
                  ? new GrammarAnswer(grammar).typed()
                  : new PushdownAnswer(TopDown.of(grammar, Acceptance.FINAL_STATE))
                      .write(FileType.JFLAP)
                      .text();
          cases.add(new Case(exercise, text.getBytes(StandardCharsets.UTF_8)));
        }
      }
    }
    return cases;
  }

  /** Each model proof, the same with another i or z, and with a symbol more in s or F. */
  private static List<Case> proofs() {
    List<Case> cases = new ArrayList<>();
    for (Course.Entry entry : Courses.builtIn().bank()) {
      if (List.of("pumping", "fooling-set").contains(entry.type().key())) {
        String model = entry.exercise().model().typed();
        Stream.of(
                model,
                model.replaceFirst("(?m)^i = .*", "i = 1").replaceFirst("(?m)^z = .*", "z = x"),
                model.replaceFirst(
                    "(?m)^(s = |F = )", "$1" + entry.exercise().alphabet().symbol(0)))
            .forEach(
                text ->
                    cases.add(new Case(entry.exercise(), text.getBytes(StandardCharsets.UTF_8))));
      }
    }
    return cases;
  }
}
