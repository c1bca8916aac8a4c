package dev.nerode.kind.turing.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.check.Trial;
import dev.nerode.kind.turing.run.Configuration;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.run.Replay;
import dev.nerode.kind.turing.run.Run;
import dev.nerode.kind.turing.run.Simulator;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Listing a machine's configurations on a word. One counts if it follows from the one before it, or
 * is the right one for its place, so a slip costs once whether or not it is carried on.
 */
final class ConfigurationsTask implements Task {
  private static final int MOST_STEPS = 100;
  private static final int WHOLE = 1_000;

  private final TuringAnswer given;
  private final String word;
  private final Program program;
  private final List<Configuration> right;

  ConfigurationsTask(TuringAnswer given, Alphabet alphabet, String word) {
    this.given = given;
    this.word = word;
    program = given.program(alphabet);
    if (program.tapes() > 1 || !given.machine().isDeterministic()) {
      throw new InputException(
          "unfit-task",
          "Configurations are listed for a deterministic machine with one tape. Give such a one.");
    }
    String coded = Program.coded(alphabet.split(word), alphabet);
    Run run = new Simulator(program).run(coded, Trial.MOST_FOR_A_WORD, false).run();
    if (run.isEndless() || run.steps() > MOST_STEPS || run.steps() == 0) {
      throw new InputException(
          "unfit-task",
          "The machine must halt on this word after 1 to "
              + MOST_STEPS
              + " steps, but does not. Choose another word.");
    }
    right =
        new Replay(program, coded, run)
            .moments(MOST_STEPS, MOST_STEPS).stream().map(Replay.Moment::configuration).toList();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "List the configurations of the given Turing machine on "
            + Notation.quoted(word)
            + ", from the start until it halts.");
  }

  @Override
  public String instructions() {
    return "Write the tape with the state just before the symbol under the head, and `_` for a"
        + " blank, as in `q0 ab |- X q1 b |- Xb q1 _`. Put `|-` or a new line between two"
        + " configurations, and leave none out.";
  }

  @Override
  public List<Answer> given() {
    return List.of(given);
  }

  @Override
  public List<Step> statement() {
    return Working.of(
        working -> {
          working.heading("The given Turing machine");
          working.append(given.shown());
          working.heading("The word");
          working.listing(List.of(Notation.word(word)));
        });
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        right.stream()
            .map(it -> (it == right.get(0) ? "" : "⊢ ") + it.text(program, WHOLE))
            .toList(),
        working -> {});
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedConfigurations reader = new TypedConfigurations(program, answer, instructions(), right);
    List<Configuration> listed = reader.read();
    Simulator simulator = new Simulator(program);
    ItemMistakes mistakes = new ItemMistakes();
    Set<Configuration> good = new HashSet<>();
    // How far the right run has come, whether or not the list is on it just now.
    int place = Math.max(0, right.indexOf(listed.get(0)));
    if (!listed.get(0).equals(right.get(0))) {
      mistakes.add("the first configuration", "begin with " + quoted(right.get(0)));
    }
    for (int i = 1; i < listed.size(); i++) {
      Configuration before = listed.get(i - 1);
      Configuration now = listed.get(i);
      Configuration next = simulator.after(before);
      int found = right.indexOf(now);
      if (now.equals(next) || (found == place + 1 && !right.contains(before))) {
        good.add(now);
      } else {
        mistakes.add(
            "the step from " + quoted(before),
            next == null
                ? "stop at " + quoted(before) + ", where the machine halts"
                : quoted(before) + " is followed by " + quoted(next) + ", not " + quoted(now));
      }
      place = found >= 0 ? found : place + 1;
    }
    Configuration last = listed.get(listed.size() - 1);
    // A slip in the last step is not also a failure to go on.
    if (simulator.after(last) != null && (place < right.size() - 1 || good.contains(last))) {
      mistakes.add("the end", "go on from " + quoted(last));
    }
    if (mistakes.count() == 0) {
      return reader.typed.correct();
    }
    int steps = Math.max(good.size() + mistakes.count(), Math.max(listed.size(), right.size()) - 1);
    // What follows from a slip is excused, but the run on another word is no answer.
    int counted =
        listed.stream().anyMatch(right::contains)
                || mistakes.count() == 1 && listed.size() == right.size()
            ? good.size()
            : 0;
    Share share = new Share(counted, steps);
    Credit credit =
        new Credit(
            "items",
            share,
            "It has "
                + English.count(counted, "right step")
                + " of this run, out of "
                + steps
                + ": "
                + share.toPercent()
                + "%.");
    return Assessment.incorrect(
        credit, List.of(), mistakes.fingerprint(), mistakes.hints(), reader.doubts());
  }

  private String quoted(Configuration configuration) {
    return Notation.quoted(configuration.text(program, WHOLE));
  }
}
