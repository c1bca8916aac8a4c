package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Settings;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Product;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.repair.Repair;
import dev.nerode.kind.regular.textbook.Combinations;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The complement, union, intersection or reverse of given languages. */
final class OperationTask implements RegularTask {
  /** What is done to the given languages. */
  enum Operation {
    COMPLEMENT,
    UNION,
    INTERSECTION,
    REVERSE
  }

  private final Operation operation;
  private final List<Given> operands;
  private final LanguageTask result;

  OperationTask(Operation operation, List<Given> operands) {
    this.operation = operation;
    this.operands = List.copyOf(operands);
    Dfa first = operands.get(0).language();
    result =
        LanguageTask.of(
            switch (operation) {
              case COMPLEMENT -> first.complement().toNfa();
              case REVERSE -> first.toNfa().reversed();
              case UNION, INTERSECTION ->
                  product().of(first, operands.get(1).language(), Budget.standard()).toNfa();
            });
    if (operands.stream().map(Given::language).anyMatch(result.language().orElseThrow()::equals)) {

      throw Given.unfit(
          "The "
              + English.keyword(operation)
              + " is a given language itself, so handing that back would be right. Give another.");
    }
  }

  private Product product() {
    return operation == Operation.UNION ? Product.UNION : Product.INTERSECTION;
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Give "
            + kind.phrase()
            + (kind.phrase().contains(",") ? "," : "")
            + " for "
            + switch (operation) {
              case COMPLEMENT -> "the words that are not in the given language.";
              case UNION -> "the words that are in either of the given languages, or in both.";
              case INTERSECTION -> "the words that are in both of the given languages.";
              case REVERSE -> "the words of the given language, each written backwards.";
            });
  }

  @Override
  public String instructions() {
    return "Any construction and any names will do.";
  }

  @Override
  public Optional<Dfa> language() {
    return result.language();
  }

  @Override
  public List<Answer> given() {
    return operands.stream().<Answer>map(Given::answer).toList();
  }

  @Override
  public List<Step> statement() {
    return operands.size() == 1
        ? operands.get(0).shown("The given")
        : Stream.concat(
                operands.get(0).shown("The first").stream(),
                operands.get(1).shown("The second").stream())
            .toList();
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    Assessment found = result.assess(withoutMisreadings(exercise), answer, budget);
    return found.refined(() -> againstTheGiven(RegularAnswer.of(answer), found, budget));
  }

  /** Explains the usual mistake, and takes the credit from what is only a given. */
  private Assessment againstTheGiven(RegularAnswer answer, Assessment found, Budget budget) {
    Credit credit = found.credit();
    if (credit == null) {
      return found;
    } else if (operation == Operation.COMPLEMENT && onlySwapped().equals(found.fingerprint())) {
      Hint why =
          new Hint(
              HintLevel.WHERE,
              "Swapping the accepting and rejecting states gives the complement only in a DFA that"
                  + " has every transition.");
      return found.crediting(
          credit, Stream.concat(Stream.of(why), found.hints().stream()).toList());
    }
    int size = answer.drawn().map(drawing -> ConversionTask.core(drawing).size()).orElse(0);
    for (Given operand : operands) {
      // A whole product that lacks one accepting mark can have a given language too.
      boolean noLarger = size <= ConversionTask.core(operand.automaton()).size();
      if ((noLarger || operands.size() == 1)
          && Fingerprint.of(operand.language()).equals(found.fingerprint())) {
        return ConversionTask.nothingDone(found, "The answer has a given language unchanged");
      } else if (noLarger
          && !Objects.equals(credit.edits(), 1)
          && Repair.find(answer, operand.language(), Regular.ANY, 1, budget).isPresent()) {
        return ConversionTask.nothingDone(
            found,
            "The answer is one change away from a given language, and further from the right one");
      }
    }
    return found;
  }

  /**
   * The nearby languages that count as misreadings, such as the complement, are the given ones
   * here.
   */
  private static Exercise withoutMisreadings(Exercise exercise) {
    Settings settings = exercise.settings();
    Settings.PartialCredit credit = settings.credit();
    Set<Settings.Method> methods = new HashSet<>(credit.methods());
    methods.remove(Settings.Method.MISREADING);
    return new Exercise(
        exercise.id(),
        exercise.title(),
        exercise.prompt(),
        exercise.kind(),
        exercise.alphabet(),
        exercise.points(),
        exercise.task(),
        exercise.accepts(),
        exercise.rejects(),
        exercise.sizeLimit(),
        new Settings(
            settings.penalties(),
            settings.conventions(),
            new Settings.PartialCredit(
                credit.allOrNothing(),
                methods,
                credit.cap(),
                credit.misreading(),
                credit.roundTo()),
            settings.feedback()),
        exercise.model());
  }

  private String onlySwapped() {
    return Fingerprint.of(
        Combinations.flipped(operands.get(0).automaton()).toNfa().minimalDfa(Budget.standard()));
  }

  @Override
  public Solution solution(Exercise exercise) {
    List<Consumer<Working>> stages = new ArrayList<>();
    boolean needsDfa =
        operation != Operation.REVERSE
            && !(operation == Operation.UNION && exercise.kind() != Regular.DFA);
    List<FiniteAutomaton> automata = new ArrayList<>();
    for (Given operand : operands) {
      automata.add(prepared(operand, needsDfa, stages));
    }
    FiniteAutomaton first = automata.get(0);
    FiniteAutomaton built =
        switch (operation) {
          case COMPLEMENT -> Combinations.flipped(first);
          case REVERSE -> Combinations.reversed(first);
          case UNION, INTERSECTION ->
              needsDfa
                  ? Combinations.product(product(), first, automata.get(1), Budget.standard())
                  : Combinations.sideBySide(first, automata.get(1));
        };
    stages.add(
        working -> {
          working.heading("The " + English.keyword(operation));
          working.say(method(needsDfa));
        });
    return ModelAnswers.fitted(
        exercise, built, working -> stages.forEach(stage -> stage.accept(working)));
  }

  /**
   * The operand as an automaton, or as a complete DFA, with the steps to it if it is not one yet.
   */
  private static FiniteAutomaton prepared(
      Given operand, boolean needsDfa, List<Consumer<Working>> stages) {
    Conversion conversion =
        operand.convertedTo(needsDfa ? Conversion.Target.DFA : Conversion.Target.EPSILON_NFA);
    FiniteAutomaton automaton = conversion.automaton().orElseThrow();
    if (operand.isExpression() || !automaton.equals(operand.automaton())) {
      stages.add(conversion::explain);
      stages.add(working -> working.append(TransitionTable.of(automaton)));
    }
    return automaton;
  }

  private String method(boolean onDfas) {
    return switch (operation) {
      case COMPLEMENT ->
          "In a DFA that has every transition, swap the accepting and the rejecting states.";
      case REVERSE ->
          "Turn every arrow round. The old start accepts, and the run begins at the old accepting"
              + " states, through ε-moves from a new start if there are several.";
      case UNION, INTERSECTION ->
          onDfas
              ? "Run both DFAs at once: a state is a pair of their states, and it accepts if "
                  + (operation == Operation.UNION ? "either of them does." : "both of them do.")
              : "Put both automata side by side, and add a new start with an ε-move to each old"
                  + " one.";
    };
  }
}
