package dev.nerode.kind.regular.task;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.SeparatingWord;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.ResidualNfa;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds an answer of the kind that an exercise asks for, within its limit of states. */
public final class ModelAnswers {
  private ModelAnswers() {}

  /** The teacher's own reference if it will do, and else one made from the minimal DFA. */
  public static Solution forLanguage(Exercise exercise, LanguageTask task) {
    List<Supplier<Solution>> candidates = new ArrayList<>();
    if (task.description() instanceof Description.Expression reference) {
      candidates.add(
          () -> Solution.worked(RegularAnswer.Expression.of(reference.regex()), working -> {}));
    } else if (task.description() instanceof Description.Automaton reference
        && exercise.kind() != Regular.REGEX) {
      candidates.add(
          () -> Solution.worked(new RegularAnswer.Automaton(reference.drawing()), working -> {}));
    }
    candidates.addAll(fromLanguage(exercise));
    return firstCorrect(exercise, candidates);
  }

  /** The automaton that a task has built, converted further if it is not yet what is asked for. */
  static Solution fitted(Exercise exercise, FiniteAutomaton built, Consumer<Working> explanation) {
    List<Supplier<Solution>> candidates = new ArrayList<>();
    candidates.add(() -> Solution.worked(new RegularAnswer.Automaton(built), explanation));
    for (Conversion.Target target : targets(exercise.kind())) {
      candidates.add(
          () ->
              converted(
                  built,
                  target,
                  explanation.andThen(working -> working.append(TransitionTable.of(built)))));
    }
    candidates.addAll(fromLanguage(exercise));
    return firstCorrect(exercise, candidates);
  }

  /** The result of converting the given, with its steps. */
  public static Solution converted(Exercise exercise, Given given, Conversion.Target target) {
    Conversion conversion = given.convertedTo(target);
    return conversion
        .automaton()
        .map(built -> fitted(exercise, built, conversion::explain))
        .orElseGet(() -> Solution.worked(conversion.result(), conversion::explain));
  }

  private static Solution converted(
      FiniteAutomaton source, Conversion.Target target, Consumer<Working> before) {
    Conversion conversion =
        Conversion.of(source, target, MinimisationMethod.PARTITION, Budget.standard());
    return Solution.worked(conversion.result(), before.andThen(conversion::explain));
  }

  private static List<Conversion.Target> targets(AnswerKind kind) {
    return kind == Regular.REGEX
        ? List.of(Conversion.Target.REGEX)
        : List.of(
            kind == Regular.NFA ? Conversion.Target.NFA : Conversion.Target.DFA,
            Conversion.Target.MIN_DFA);
  }

  private static List<Supplier<Solution>> fromLanguage(Exercise exercise) {
    Dfa minimal = ((RegularTask) exercise.task()).language().orElseThrow();
    FiniteAutomaton complete = FiniteAutomaton.of(minimal.toNfa());
    FiniteAutomaton partial =
        Drawings.restricted(
            complete, IntStream.range(0, minimal.size()).filter(notDead(minimal)).toArray());
    Supplier<Solution> dfa =
        () ->
            Solution.worked(
                new RegularAnswer.Automaton(complete), working -> describe(minimal, working));
    Supplier<Solution> withoutDeadState =
        () ->
            Solution.worked(
                new RegularAnswer.Automaton(partial),
                working -> {
                  describe(minimal, working);
                  if (partial.size() < complete.size()) {
                    working.say(
                        "No accepted word passes through "
                            + complete.name(minimal.deadState())
                            + ", so it is left out.");
                  }
                });
    if (exercise.kind() == Regular.DFA || exercise.kind() == Regular.ANY) {
      return List.of(dfa, withoutDeadState, () -> smallNfa(minimal, partial).orElseGet(dfa));
    } else if (exercise.kind() != Regular.REGEX) {
      return List.of(() -> smallNfa(minimal, partial).orElseGet(withoutDeadState));
    }
    FiniteAutomaton small =
        smallNfa(minimal, partial)
            .flatMap(solution -> RegularAnswer.of(solution.answer()).drawn())
            .orElse(partial);
    return List.of(
        () ->
            converted(
                small,
                Conversion.Target.REGEX,
                working -> {
                  working.heading("An automaton for the language");
                  working.append(TransitionTable.of(small));
                }));
  }

  private static IntPredicate notDead(Dfa minimal) {
    int dead = minimal.deadState();
    return state -> state == 0 || state != dead;
  }

  /** An NFA with fewer states than the DFA, if one is found. */
  private static Optional<Solution> smallNfa(Dfa minimal, FiniteAutomaton dfa) {
    try {
      return Optional.of(ResidualNfa.of(minimal, Budget.standard()))
          .filter(nfa -> nfa.size() < dfa.size())
          .map(
              nfa ->
                  Solution.worked(
                      new RegularAnswer.Automaton(nfa),
                      working ->
                          working.say(
                              "A DFA needs "
                                  + English.count(dfa.size(), "state")
                                  + ". An NFA can do without each state that accepts just what some"
                                  + " others do between them, by going to all of those at once.")));
    } catch (BudgetExceededException tooLarge) {
      return Optional.empty();
    }
  }

  private static void describe(Dfa minimal, Working working) {
    working.heading("What the states remember");
    working.say(
        "Two words share a state exactly when the same endings complete them to accepted words.");
    working.table("state", "first word to reach it", "first ending that is accepted");
    Budget budget = Budget.standard();
    Dfa nothing = Dfa.constant(minimal.alphabet(), false);
    List<String> words = Drawings.firstWords(minimal, 0, budget);
    for (int state = 0; state < minimal.size(); state++) {
      working.row(
          "q" + state,
          Notation.word(words.get(state)),
          SeparatingWord.shortest(minimal, state, nothing, 0, budget)
              .map(Notation::word)
              .orElse("none"));
    }
  }

  /** The first that earns full points, or else the last, whose grade then shows what is amiss. */
  private static Solution firstCorrect(Exercise exercise, List<Supplier<Solution>> candidates) {
    for (Supplier<Solution> candidate : candidates.subList(0, candidates.size() - 1)) {
      Solution solution;
      try {
        solution = candidate.get();
      } catch (InputException | BudgetExceededException tooLarge) {
        // A later candidate may well be smaller.
        continue;
      }
      Grade grade =
          Grader.grade(exercise, new Reading(solution.answer(), "model answer", List.of()));
      if (grade.status() == Status.CORRECT
          && grade.diagnostics().stream()
              .noneMatch(finding -> finding.code().equals("wrong-kind"))) {
        return solution;
      }
    }
    return candidates.get(candidates.size() - 1).get();
  }
}
