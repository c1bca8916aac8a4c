package dev.nerode.kinds;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.grading.Reading;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.Kind;
import dev.nerode.kind.Machine;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.PushdownAutomata;
import dev.nerode.kind.proof.Proofs;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.syntax.Expectation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The one list of the kinds of machine. The page has no reflection, so it is written by hand. */
public final class Kinds {
  /** The first reads the files that no kind claims. */
  private static final List<Kind> ALL =
      List.of(
          new Regular(),
          new TuringMachines(),
          new PushdownAutomata(),
          new Transducers(),
          new Grammars(),
          new Proofs());

  private Kinds() {}

  /** Reads an answer from a file's bytes; see {@link AnswerReader}. */
  public static Reading read(byte[] bytes, Expectation expected) {
    return AnswerReader.read(bytes, expected, ALL);
  }

  /** Reads an answer from text; see {@link AnswerReader}. */
  public static Reading read(String text, Expectation expected) {
    return AnswerReader.read(text, expected, ALL);
  }

  /** Every value of a bank's {@code answer}. */
  public static List<AnswerKind> answerKinds() {
    return Stream.concat(every(Kind::answerKinds).stream(), Stream.of(AnswerKind.TEXT)).toList();
  }

  /** Every kind's tasks. */
  public static List<TaskType> tasks() {
    return every(Kind::tasks);
  }

  /** The kind that sets a task. */
  public static Kind setting(TaskType task) {
    return ALL.stream()
        .filter(kind -> kind.tasks().stream().anyMatch(own -> own == task))
        .findFirst()
        .orElseThrow();
  }

  /** What the students' page needs of the kind that an answer is of. */
  public static Workbench workbench(AnswerKind answer) {
    return ALL.stream()
        .filter(kind -> kind.answerKinds().contains(answer))
        .map(Kind::workbench)
        .findFirst()
        .orElse(Workbench.PLAIN);
  }

  /** Every value of {@code convert --to}. */
  public static List<String> targets() {
    return every(Kind::targets);
  }

  /**
   * The machine as one of the kind that makes a {@code convert --to} target, where it can be that.
   */
  public static Machine fitFor(@Nullable String target, Machine machine) {
    return ALL.stream()
        .filter(kind -> target != null && kind.targets().contains(target))
        .findFirst()
        .flatMap(kind -> kind.adopt(machine))
        .orElse(machine);
  }

  /** The machine as one of the other's kind, where only that kind can compare the two. */
  public static Machine like(Machine other, Machine machine) {
    return ALL.stream()
        .filter(kind -> kind.adopt(other).filter(same -> same == other).isPresent())
        .findFirst()
        .flatMap(kind -> kind.adopt(machine))
        .orElse(machine);
  }

  /** Every point of notation that a course may settle. */
  public static List<Convention<?>> conventions() {
    return every(Kind::conventions);
  }

  private static <T> List<T> every(Function<Kind, List<T>> part) {
    List<T> items = new ArrayList<>();
    ALL.forEach(kind -> items.addAll(part.apply(kind)));
    return items;
  }
}
