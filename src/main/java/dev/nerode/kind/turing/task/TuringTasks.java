package dev.nerode.kind.turing.task;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.kind.MarkedMistake;
import dev.nerode.kind.Mention;
import dev.nerode.kind.Operands;
import dev.nerode.kind.Seals;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.contextfree.bank.LanguageReader;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Language;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kind.turing.TuringAnswer;
import dev.nerode.kind.turing.TuringMachines;
import dev.nerode.kind.turing.check.Goal;
import dev.nerode.kind.turing.check.Standard;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.TuringMachine;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The tasks on Turing machines as a bank names them, and their readers. */
public final class TuringTasks {
  static final String COMPUTES = "computes";

  private static final String LANGUAGE = "language";

  private static final String GIVEN = "given";
  private static final String WORD = "word";
  private static final String DECIDES = "decides";
  private static final String OUTPUT = "output";
  private static final String TAPES = "tapes";
  private static final String LONGEST = "longest-word";
  private static final String A_FILE = "{file: machine.jff}";

  public static final List<TaskType> ALL =
      List.of(
          new TaskType(
              "",
              List.of(TuringMachines.TURING),
              List.of(LANGUAGE, COMPUTES, "mistakes"),
              List.of(Acceptance.ACCEPT_BY.key(), "deterministic", TAPES, DECIDES, OUTPUT, LONGEST),
              Set.of(),
              (exercise, vocabulary) -> new TuringTasks(exercise, vocabulary).building()),
          new TaskType(
              "configurations",
              List.of(AnswerKind.TEXT),
              List.of(GIVEN, WORD),
              List.of(Acceptance.ACCEPT_BY.key()),
              Set.of(),
              (exercise, vocabulary) -> new TuringTasks(exercise, vocabulary).tracing()));

  private final Fields exercise;
  private final Vocabulary vocabulary;
  private final Alphabet alphabet;
  private final Acceptance acceptance;
  private final int findingsBefore;

  private TuringTasks(Fields exercise, Vocabulary vocabulary) {
    this.exercise = exercise;
    this.vocabulary = vocabulary;
    findingsBefore = exercise.findings().size();
    alphabet = Objects.requireNonNullElse(vocabulary.alphabet(), Alphabet.EMPTY);
    acceptance =
        exercise
            .choice(Acceptance.ACCEPT_BY.key(), Acceptance.ACCEPT_BY.options())
            .orElse(Acceptance.FINAL_STATE);
    refuseIf(
        alphabet.contains(TuringMachine.BLANK),
        "alphabet",
        "The blank cannot be a symbol of the input. Remove it.");
  }

  private Optional<Task> building() {
    Optional<Fields> seal = Seals.of(exercise);
    boolean computes =
        seal.map(it -> it.flag(SealedSuite.FUNCTION).orElse(false))
            .orElse(exercise.mapping().has(COMPUTES));
    Terms terms = terms(computes);
    Optional<Integer> given = within(LONGEST, Equivalence.LEAST_LENGTH, WordsByLength.LONGEST);
    if (seal.isPresent()) {
      return Optional.of(new SealedSuite(terms, seal.get(), vocabulary));
    } else if (!computes) {
      exercise.require(LANGUAGE, "{set: \"{ a^n b^n c^n }\"}");
    }
    LanguageReader languages = new LanguageReader(exercise, vocabulary);
    Optional<Language> language = exercise.node(LANGUAGE).flatMap(languages::read);
    String clause = languages.clause();
    Optional<TuringMachine> reference = machine(COMPUTES);
    int longest =
        given.orElse(
            Standard.usualLongest(alphabet, language.map(Language::largestConstant).orElse(0)));
    Function<TuringMachine, Standard> computing =
        machine ->
            new Standard(terms.goal(), language.orElse(null), terms.program(machine), longest);
    List<MarkedMistake<Standard>> mistakes = new ArrayList<>();
    for (Node item : exercise.list("mistakes")) {
      MarkedMistake.read(
              exercise.nested(item, "a known mistake"),
              computes ? COMPUTES : LANGUAGE,
              computes ? A_FILE : "{contains: ab}",
              vocabulary.points(),
              node ->
                  computes
                      ? machine(COMPUTES, node).map(computing)
                      : languages
                          .read(node)
                          .map(it -> new Standard(terms.goal().recognising(), it, null, longest)))
          .ifPresent(mistakes::add);
    }
    return (computes
            ? reference.map(computing)
            : language.map(it -> new Standard(terms.goal(), it, null, longest)))
        .filter(standard -> isSound() && language.isPresent() == exercise.mapping().has(LANGUAGE))
        .map(standard -> new MachineTask(terms, standard, clause, mistakes));
  }

  private Terms terms(boolean computes) {
    boolean decides = exercise.flag(DECIDES).orElse(false);
    Optional<Goal.Output> output = exercise.choice(OUTPUT, List.of(Goal.Output.values()));
    refuseIf(
        decides && computes,
        DECIDES,
        "A machine that computes must halt on every input that counts anyway. Remove 'decides'.");
    refuseIf(
        decides && acceptance == Acceptance.HALTING,
        DECIDES,
        "A machine that accepts by halting cannot halt on every word. Remove 'decides' or"
            + " 'accept-by'.");
    refuseIf(
        output.isPresent() && !computes,
        OUTPUT,
        "Only an exercise with 'computes' has an output. Remove 'output'.");
    refuseIf(
        computes && exercise.mapping().has("rejects"),
        "rejects",
        "With 'computes', no input has to be rejected. Remove 'rejects'.");
    return new Terms(
        new Goal(alphabet, decides, computes ? output.orElse(Goal.Output.HEAD) : null, 0),
        acceptance,
        TuringMachines.TAPE.in(vocabulary.expected().conventions()),
        within(TAPES, 1, 5).orElse(null),
        exercise.flag("deterministic").orElse(false),
        output.isPresent());
  }

  private Optional<Task> tracing() {
    exercise.require(GIVEN, A_FILE);
    exercise.require(WORD, "aabb");
    Optional<String> word =
        exercise.node(WORD).flatMap(vocabulary::word).map(Mention::text).filter(alphabet::spells);
    return machine(GIVEN)
        .filter(machine -> word.isPresent() && isSound())
        .flatMap(
            machine ->
                Operands.built(
                    exercise,
                    exercise.placeOf(WORD),
                    () ->
                        new ConfigurationsTask(
                            new TuringAnswer(machine, acceptance), alphabet, word.orElseThrow())));
  }

  private Optional<TuringMachine> machine(String key) {
    return exercise.node(key).flatMap(node -> machine(key, node));
  }

  private Optional<TuringMachine> machine(String key, Node node) {
    return Operands.oneOf(exercise, key, node, TuringMachines.TURING.key())
        .flatMap(
            entry ->
                vocabulary.content(
                    entry.value(), TuringMachines.TURING, List.of(new TuringMachines())))
        .map(answer -> TuringAnswer.of(answer).machine());
  }

  private Optional<Integer> within(String key, int least, int most) {
    Optional<Integer> number = exercise.number(key);
    refuseIf(
        number.filter(it -> it < least || it > most).isPresent(),
        key,
        "'" + key + "' must be from " + least + " to " + most + ".");
    return number;
  }

  private void refuseIf(boolean condition, String key, String message) {
    if (condition) {
      exercise.fault("bad-value", message, exercise.placeOf(key));
    }
  }

  private boolean isSound() {
    return alphabet.size() > 0
        && exercise.findings().stream().skip(findingsBefore).noneMatch(Diagnostic::isBlocking);
  }
}
