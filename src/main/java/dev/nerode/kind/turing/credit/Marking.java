package dev.nerode.kind.turing.credit;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Settings;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Merits;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Standard;
import dev.nerode.kind.turing.check.Suite;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.run.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the {@link Merits} of a Turing machine that a trial has shown wrong. */
public final class Marking {
  private static final int STEPS_FOR_ANOTHER_TRIAL = 30_000_000;
  private static final int LONGEST_IN_OVERLAP = 12;
  private static final int AFTER_THE_FIRST_WORD = 6;
  private static final int SCALE = 10_000;

  private final Trial trial;
  private final Goal goal;
  private final List<Suite.Case> cases;
  private final TuringMachine machine;
  private final Budget budget;

  public Marking(Trial trial, Budget budget) {
    this.trial = trial;
    this.budget = budget;
    goal = trial.goal();
    cases = trial.suite().cases();
    machine = trial.program().machine();
  }

  /** Whether a machine passes a suite, with little effort spent. */
  public static boolean passes(Program program, Goal goal, Suite suite, Budget budget) {
    return Budget.attempt(
            () ->
                Trial.untilWrong(program, goal, suite, budget.part(STEPS_FOR_ANOTHER_TRIAL))
                    .isRight())
        .orElse(false);
  }

  /** Its credit and hints. An edit costs less where the {@code model} has more transitions. */
  public Merits.Diagnosis diagnose(
      TuringMachine model,
      List<MarkedMistake<Standard>> mistakes,
      Settings.PartialCredit settings) {
    Optional<MarkedMistake<Standard>> marked =
        mistakes.stream().filter(it -> makes(it.language())).findFirst();
    return new Merits(
            shortcut(),
            misreading(),
            new Mender(trial, model, budget).repair(),
            model.transitions().size(),
            Optional.of(overlap()),
            marked)
        .weighed(symptoms(), settings);
  }

  /** A mistaken machine is run on the exercise's own words, where to have no output is a result. */
  private boolean makes(Standard mistake) {
    return mistake
        .reference()
        .map(
            known ->
                Budget.attempt(
                        () ->
                            Trial.of(
                                    known,
                                    goal,
                                    trial.suite(),
                                    budget.part(STEPS_FOR_ANOTHER_TRIAL))
                                .fingerprint())
                    .equals(Optional.of(trial.fingerprint())))
        .orElseGet(() -> passes(trial.program(), mistake.goal(), mistake.suite(List.of()), budget));
  }

  /** No effort is known by how it is written, since a slip can also accept all or nothing. */
  private Optional<String> shortcut() {
    boolean writes =
        machine.transitions().stream()
            .map(Transition::actions)
            .flatMap(List::stream)
            .anyMatch(
                it ->
                    it.write() != null
                        && (it.otherwise() || !it.symbols().equals(List.of(it.write()))));
    boolean idles =
        !writes
            && IntStream.range(0, cases.size())
                .allMatch(index -> idle(index).equals(trial.result(index)));
    String what =
        !hasCycle()
            ? "has no loop, and so looks at only a few cells,"
            : idles
                ? "leaves its input as it is"
                : machine.size() <= 2 && !writes
                    ? "has two states at most, and writes nothing,"
                    : "";
    return what.isEmpty()
        ? Optional.empty()
        : Optional.of("A machine that " + what + " earns nothing.");
  }

  /** The result of a machine whose output is its input. */
  private String idle(int index) {
    return Goal.OUTPUT + goal.spelt(cases.get(index).word());
  }

  private boolean hasCycle() {
    int[] entering = new int[machine.size()];
    machine.arrows().forEach(arrow -> entering[arrow.to()]++);
    List<Integer> free =
        new ArrayList<>(
            IntStream.range(0, entering.length)
                .filter(state -> entering[state] == 0)
                .boxed()
                .toList());
    List<List<Drawing.Arrow>> leaving = machine.arrowsByState();
    for (int i = 0; i < free.size(); i++) {
      for (Drawing.Arrow arrow : leaving.get(free.get(i))) {
        if (--entering[arrow.to()] == 0) {
          free.add(arrow.to());
        }
      }
    }
    return free.size() < entering.length;
  }

  private Optional<String> misreading() {
    List<Integer> wrong = trial.wrong();
    boolean isWhole = trial.undecided().isEmpty();
    String account = "";
    if (isWhole && wrong.size() == 1 && cases.get(wrong.get(0)).word().isEmpty()) {
      account = "is right on every word that was tried but the empty one";
    } else if (goal.output() == Goal.Output.HEAD
        && passes(trial.program(), goal.reading(Goal.Output.TAPE, 0), trial.suite(), budget)) {
      account = "leaves the right output on the tape, but not its head on the first symbol of it";
    } else if (goal.decides()
        && passes(trial.program(), goal.recognising(), trial.suite(), budget)) {
      account =
          "accepts the right words, but to decide the language it must also halt on every word";
    } else if (goal.output() == null
        && wrong.size() == cases.size()
        && wrong.stream().noneMatch(index -> Goal.ENDLESS.equals(trial.result(index)))) {
      account = "accepts just the words that it should reject";
    }
    return account.isEmpty() ? Optional.empty() : Optional.of("Your machine " + account + ".");
  }

  private List<String> symptoms() {
    Acceptance acceptance = trial.program().acceptance();
    List<String> sentences = new ArrayList<>();
    if (acceptance != Acceptance.HALTING
        && machine.states().stream().noneMatch(Drawing.State::accepting)) {
      sentences.add("No state is accepting, so no word is accepted.");
    }
    machine.transitions().stream()
        .filter(
            it ->
                acceptance == Acceptance.FINAL_STATE && machine.states().get(it.from()).accepting())
        .findFirst()
        .ifPresent(
            it ->
                sentences.add(
                    "The machine accepts as soon as it enters "
                        + machine.shortName(it.from())
                        + ", so the transitions from there are never taken."));
    return sentences;
  }

  /** Each length counts alike, since a language often has very few of the words of a length. */
  private Credit overlap() {
    Suite.Case shortest =
        cases.stream()
            .filter(it -> !Goal.REJECT.equals(it.wanted()))
            .findFirst()
            .orElse(cases.get(0));
    int first = shortest.word().length();
    int longest =
        Math.min(
            trial.suite().longest(), Math.max(LONGEST_IN_OVERLAP, first + AFTER_THE_FIRST_WORD));
    List<List<Integer>> lengths = trial.suite().byLength().subList(0, longest + 1);
    int reached = mean(lengths, trial::result);
    String measured =
        "Length by length up to " + longest + ", it has on average " + reached + "% of the ";
    if (goal.output() == null) {
      int all = mean(lengths, index -> Goal.ACCEPT);
      int one = mean(lengths, index -> cases.get(index) == shortest ? Goal.ACCEPT : Goal.REJECT);
      return Merits.overlap(
          reached,
          Math.max(all, one),
          measured + "words tried in common with the language.",
          all >= one ? "Taking every word" : "Taking only the shortest word");
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    cases.forEach(it -> counts.merge(String.valueOf(it.wanted()), 1, Integer::sum));
    String commonest = Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
    int idle = mean(lengths, this::idle);
    int constant = mean(lengths, index -> commonest);
    return Merits.overlap(
        reached,
        Math.max(idle, constant),
        measured + "outputs right.",
        idle >= constant ? "Leaving the input as it is" : "Always writing the same");
  }

  /** Of the words that are not rightly rejected, the percentage with the right result. */
  private int mean(List<List<Integer>> lengths, IntFunction<@Nullable String> results) {
    int sum = 0;
    int counted = 0;
    for (List<Integer> length : lengths) {
      int right = 0;
      int all = 0;
      for (int index : length) {
        String result = results.apply(index);
        boolean isRight = Objects.equals(result, cases.get(index).wanted());
        if (!isRight || !Goal.REJECT.equals(result)) {
          all++;
          right += isRight ? 1 : 0;
        }
      }
      sum += right * SCALE / Math.max(1, all);
      counted += Math.min(1, all);
    }
    return new Share(sum, Math.max(1, counted) * (long) SCALE).toPercent();
  }
}
