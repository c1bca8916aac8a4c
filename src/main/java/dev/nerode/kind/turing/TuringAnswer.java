package dev.nerode.kind.turing;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.kind.turing.run.Program;
import dev.nerode.kind.turing.write.TuringWriter;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.write.StateLines;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A Turing machine as an answer. */
public record TuringAnswer(TuringMachine machine, Acceptance acceptance) implements Machine {
  /** One that accepts as in JFLAP. */
  public TuringAnswer(TuringMachine machine) {
    this(machine, Acceptance.FINAL_STATE);
  }

  /** The answer, which must be a Turing machine. */
  public static TuringAnswer of(Answer answer) {
    if (answer instanceof TuringAnswer own) {
      return own;
    }
    throw WrongMachine.named("a " + answer.noun(), WrongMachine.TURING, "Give one of those.");
  }

  @Override
  public String noun() {
    return "Turing machine";
  }

  @Override
  public Optional<TuringMachine> drawn() {
    return Optional.of(machine);
  }

  /** Ready to run on words over the inputs. */
  public Program program(Alphabet inputs) {
    return new Program(machine, acceptance, inputs);
  }

  /** A word's symbols. Spaces part them only where some symbol has a name. */
  List<String> split(String word) {
    Alphabet symbols = machine.tapeSymbols();
    List<String> named = symbols.split(symbols.word(word));
    return word.contains(" ") || named.stream().allMatch(symbols::contains)
        ? named
        : Alphabet.EMPTY.split(word);
  }

  @Override
  public List<Step> shown() {
    List<List<String>> rows = new ArrayList<>();
    machine
        .transitions()
        .forEach(
            it -> rows.add(List.of(machine.name(it.from()), it.label(), machine.name(it.to()))));
    List<String> accepting = StateLines.names(machine, Drawing.State::accepting);
    return List.of(
        new Step.Table(List.of("state", "read → write, move", "next"), rows),
        new Step.Sentence(
            "It starts in "
                + English.or(machine.names(machine.starts()))
                + " and accepts "
                + acceptance.phrase()
                + (acceptance == Acceptance.HALTING
                    ? ""
                    : accepting.isEmpty() ? ", but has none" : ": " + English.or(accepting))
                + (machine.rejecting().isEmpty()
                    ? ""
                    : ". It rejects in "
                        + English.or(machine.rejecting().stream().map(machine::name).toList()))
                + (machine.tape() == Tape.ONE_WAY
                    ? ". A move left from the first cell stays there."
                    : ".")));
  }

  /** The simulator has a limit of its own, and a run that reaches it is still shown. */
  @Override
  public Trace trace(String word, Budget budget) {
    return WordRun.trace(this, word);
  }

  @Override
  public Shown run(List<String> words, boolean withMoves) {
    return WordRun.of(this, words, withMoves);
  }

  @Override
  public Facts facts(String format, Budget budget) {
    boolean deterministic = machine.isDeterministic();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "Holds",
        "a "
            + (deterministic ? "deterministic " : "nondeterministic ")
            + noun()
            + " with "
            + English.count(machine.size(), "state")
            + " ("
            + format
            + ")");
    lines.put("Tapes", machine.tapes() + ", " + English.keyword(machine.tape()));
    lines.put("Symbols", machine.tapeSymbols() + " and the blank");
    lines.put("Accepts", acceptance.phrase());
    return new Facts(
        lines,
        Values.object(
            "kind", "turing",
            "tapeAlphabet", machine.tapeSymbols().symbols(),
            "states", machine.size(),
            "transitions", machine.transitions().size(),
            "tapes", machine.tapes(),
            "tape", English.keyword(machine.tape()),
            "deterministic", deterministic));
  }

  @Override
  public Comparison compare(Machine other, Alphabet alphabet, List<String> names, Budget budget) {
    return Comparing.of(this, of(other), alphabet, names, budget);
  }

  @Override
  public Converted convert(
      @Nullable String target, MinimisationMethod method, Alphabet alphabet, Budget budget) {
    if (target != null) {
      throw new InputException(
          WrongMachine.CODE,
          "A Turing machine cannot become '"
              + target
              + "'. Leave out --to, and only its format changes.");
    }
    return new Converted(
        this,
        noun() + " of " + English.count(machine.size(), "state"),
        List::of,
        () -> new Shown(shown(), facts("", budget).json()));
  }

  @Override
  public Written write(FileType type) {
    return TuringWriter.write(machine, type);
  }

  @Override
  public Map<String, @Nullable Object> asGiven(Expectation expected) {
    return Values.object("content", write(FileType.YAML).text());
  }
}
