package dev.nerode.kind.transducer;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.result.Certainty;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Conversions;
import dev.nerode.kind.transducer.machine.Minimiser;
import dev.nerode.kind.transducer.machine.StateTable;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import dev.nerode.text.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A Moore or Mealy machine as an answer.
 *
 * @param literal whether it comes from JFLAP with no exercise, where a label of several characters
 *     is no name: words and outputs then have no spaces, unless the words are typed with them
 * @param withFirst whether a Moore machine's runs show its first output
 */
public record TransducerAnswer(Transducer machine, boolean literal, boolean withFirst)
    implements Machine {
  private static final int WORDS_SHOWN = 3;

  /** A machine that Nerode built. */
  public TransducerAnswer(Transducer machine) {
    this(machine, false, true);
  }

  /** The machine of an answer, which must be a transducer. */
  public static Transducer machineOf(Answer answer) {
    if (answer instanceof TransducerAnswer transducer) {
      return transducer.machine;
    }
    throw new InputException(
        "wrong-machine",
        "This " + answer.noun() + " writes no output. Give a Mealy or Moore machine.");
  }

  @Override
  public String noun() {
    return machine.style().noun();
  }

  @Override
  public Optional<Transducer> drawn() {
    return Optional.of(machine);
  }

  @Override
  public Alphabet symbols() {
    return Alphabet.of(machine.moves().stream().map(Transducer.Move::read).toList()).sorted();
  }

  @Override
  public List<Step> shown() {
    try {
      return StateTable.steps(machine);
    } catch (InputException tooLarge) {
      return List.of(new Step.Sentence("The machine is too large to show as a table."));
    }
  }

  @Override
  public Trace trace(String word, Budget budget) {
    return new OutputRun(this, word, isSpaced(List.of(word))).trace(budget);
  }

  @Override
  public Shown run(List<String> words, boolean withMoves) {
    List<OutputRun> runs =
        words.stream()
            .map(
                word ->
                    new OutputRun(
                        this,
                        Notation.meant(word, machine.alphabet()).isEmpty() ? "" : word,
                        isSpaced(words)))
            .toList();
    return new Shown(
        Working.of(
            working -> {
              working.heading(noun());
              working.append(StateTable.steps(machine));
              runs.forEach(run -> run.explain(working, withMoves));
            }),
        Values.object(
            "automaton",
            StateTable.json(machine),
            "words",
            runs.stream().map(OutputRun::json).toList()));
  }

  private boolean isSpaced(List<String> words) {
    return machine.alphabet().hasNames()
        && (!literal || words.stream().anyMatch(word -> word.contains(" ")));
  }

  @Override
  public Facts facts(String format, Budget budget) {
    Alphabet alphabet = machine.alphabet().sorted();
    int minimal = new Minimiser(machine, alphabet, budget.part()).size();
    List<String> gaps = machine.gaps(alphabet);
    List<String> outputs =
        machine.outputs(machine.moves(), true).stream().filter(Unseen.values()).sorted().toList();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put(
        "Holds",
        "a " + noun() + " with " + English.count(machine.size(), "state") + " (" + format + ")");
    lines.put("Alphabet", alphabet.toString());
    lines.put("Outputs", "{" + String.join(", ", outputs) + "}");
    lines.put("Minimal", English.count(minimal, "state"));
    lines.put(
        "Complete",
        gaps.isEmpty() ? "yes" : "no: no transition leaves " + English.some(gaps, WORDS_SHOWN));
    return new Facts(
        lines,
        Values.object(
            "kind", English.keyword(machine.style()),
            "alphabet", alphabet.symbols(),
            "outputs", outputs,
            "states", machine.size(),
            "deterministic", true,
            "complete", gaps.isEmpty(),
            "minimalStates", minimal));
  }

  @Override
  public Comparison compare(Machine other, Alphabet alphabet, List<String> names, Budget budget) {
    Transducer theirs = machineOf(other);
    boolean sameStyle = theirs.style() == machine.style();
    Behaviour first = Behaviour.of(machine, alphabet, sameStyle, budget.part());
    Behaviour second = Behaviour.of(theirs, alphabet, sameStyle, budget.part());
    List<String> words = first.differences(second, WORDS_SHOWN, budget.part());
    return new Comparison(
        first.sameAs(second) ? Certainty.PROVED : null,
        first.sameAs(second)
            ? List.of("both write the same output for every word.")
            : words.stream()
                .map(
                    word ->
                        "For "
                            + Notation.word(word)
                            + ", "
                            + does(names.get(0), first.output(word))
                            + " and "
                            + does(names.get(1), second.output(word))
                            + ".")
                .toList(),
        Values.object(
            "differences",
            words.stream()
                .map(
                    word ->
                        Values.object(
                            "input",
                            word,
                            "first",
                            first.output(word),
                            "second",
                            second.output(word)))
                .toList()),
        sameStyle
            ? List.of()
            : List.of(
                Diagnostic.note(
                    "first-output",
                    "A Mealy machine has no first output, so the Moore machine's was left"
                        + " aside.")));
  }

  private static String does(String name, @Nullable String output) {
    return name + (output == null ? " gets stuck" : " writes " + Notation.word(output));
  }

  @Override
  public Converted convert(
      @Nullable String keyword, MinimisationMethod method, Alphabet alphabet, Budget budget) {
    Conversions.Target target =
        keyword == null
            ? Conversions.Target.of(machine.style(), false)
            : Stream.of(Conversions.Target.values())
                .filter(it -> English.keyword(it).equals(keyword))
                .findFirst()
                .orElseThrow(
                    () ->
                        new InputException(
                            "wrong-machine",
                            "A "
                                + noun()
                                + " cannot become '"
                                + keyword
                                + "'. Choose "
                                + English.or(new Transducers().targets())
                                + "."));
    Transducer source = machine.over(alphabet);
    Conversions.Worked worked = Conversions.convert(source, target, budget);
    Transducer result = worked.machine();
    return new Converted(
        new TransducerAnswer(result),
        result.style().noun() + " of " + English.count(result.size(), "state"),
        () ->
            Working.of(
                working -> {
                  working.heading("The given " + noun());
                  working.append(StateTable.steps(source));
                  worked.steps().accept(working);
                }),
        () ->
            new Shown(
                Working.of(
                    working -> {
                      working.heading(English.capitalised(target.noun()));
                      working.append(StateTable.steps(result));
                    }),
                Values.object("automaton", StateTable.json(result))));
  }

  @Override
  public Written write(FileType type) {
    return new Written(
        TransducerWriter.write(type, machine)
            .orElseThrow(
                () ->
                    new InputException(
                        "wrong-format",
                        "A ."
                            + type.extension()
                            + " file cannot hold this "
                            + noun()
                            + (type == FileType.REGEX
                                ? ""
                                : ": some of its symbols or outputs would be misread")
                            + ". End the name in .yaml.")),
        List.of());
  }

  @Override
  public Map<String, @Nullable Object> asGiven(Expectation expected) {
    // JFLAP's format keeps the places.
    Optional<String> placed =
        machine.isPlaced() ? TransducerWriter.write(FileType.JFLAP, machine) : Optional.empty();
    return Values.object("content", placed.orElseGet(() -> write(FileType.YAML).text()));
  }
}
