package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An automaton or expression turned into another kind, by as many of the course's algorithms as
 * that takes. The result is the same whether or not anyone asks for the steps.
 */
public final class Conversion {
  /** What to convert to. */
  public enum Target {
    EPSILON_NFA,
    NFA,
    DFA,
    MIN_DFA,
    REGEX
  }

  private final Target target;
  private final List<Consumer<Working>> stages = new ArrayList<>();
  private Consumer<Working> opening = working -> {};
  private @Nullable FiniteAutomaton automaton;
  private @Nullable Regex expression;

  private Conversion(Target target) {
    this.target = target;
  }

  /** Converts an automaton. A DFA comes out complete. */
  public static Conversion of(
      FiniteAutomaton source, Target target, MinimisationMethod method, Budget budget) {
    Conversion conversion = new Conversion(target);
    FiniteAutomaton plain = StateNames.plain(source);
    conversion.opening =
        working -> {
          working.heading("The given " + Drawings.kind(plain));
          if (plain.size() > source.size()) {
            working.say(
                "Arrows that read several symbols now go through new states, one symbol at a"
                    + " time.");
          }
          working.append(TransitionTable.of(plain));
        };
    conversion.convert(plain, method, budget);
    return conversion;
  }

  /** Converts an expression, over {@code alphabet} and any other symbols that it uses. */
  public static Conversion of(
      Regex source, Alphabet alphabet, Target target, MinimisationMethod method, Budget budget) {
    Conversion conversion = new Conversion(target);
    if (target == Target.REGEX) {
      conversion.expression = source;
      return conversion;
    }
    Fragments fragments = new Fragments(source, alphabet);
    FiniteAutomaton built = fragments.result();
    conversion.stages.add(fragments::explain);
    if (target != Target.EPSILON_NFA) {
      conversion.stages.add(working -> working.append(TransitionTable.of(built)));
    }
    conversion.convert(built, method, budget);
    return conversion;
  }

  private void convert(FiniteAutomaton source, MinimisationMethod method, Budget budget) {
    switch (target) {
      case EPSILON_NFA -> automaton = source;
      case NFA -> automaton = withoutEpsilonMoves(source, budget);
      case DFA -> automaton = determinised(source, budget);
      case MIN_DFA -> automaton = minimised(source, method, budget);
      case REGEX -> {
        StateElimination elimination = StateElimination.of(source, budget);
        stages.add(elimination::explain);
        expression = elimination.result();
      }
    }
  }

  private FiniteAutomaton withoutEpsilonMoves(FiniteAutomaton source, Budget budget) {
    if (!Drawings.hasEpsilonMove(source)) {
      stages.add(working -> working.say("There is no ε-move to remove."));
      return source;
    }
    EpsilonRemoval removal = EpsilonRemoval.of(source, budget);
    stages.add(removal::explain);
    return removal.result();
  }

  private FiniteAutomaton determinised(FiniteAutomaton source, Budget budget) {
    if (source.isDeterministic()) {
      FiniteAutomaton complete = Drawings.completed(source, budget);
      String added =
          complete.size() > source.size() ? " Its missing transitions go to a new dead state." : "";
      stages.add(working -> working.say("The automaton is deterministic already." + added));
      return complete;
    }
    Determinisation subsets = Determinisation.of(source, budget);
    stages.add(subsets::explain);
    return subsets.result(budget);
  }

  private FiniteAutomaton minimised(
      FiniteAutomaton source, MinimisationMethod method, Budget budget) {
    if (!source.isDeterministic()) {
      Determinisation subsets = Determinisation.of(source, budget);
      stages.add(subsets::explain);
      return minimisedUnderLetters(subsets.unnamed(), subsets::name, method, budget);
    } else if (source.states().stream().anyMatch(state -> state.name().matches(".*[,{].*"))) {
      return minimisedUnderLetters(source, source::name, method, budget);
    }
    Minimisation minimisation = Minimisation.of(source, budget);
    stages.add(working -> minimisation.explain(working, method));
    return minimisation.result();
  }

  private FiniteAutomaton minimisedUnderLetters(
      FiniteAutomaton dfa, IntFunction<String> names, MinimisationMethod method, Budget budget) {
    FiniteAutomaton lettered = StateNames.renamed(dfa, StateNames::letters);
    stages.add(
        working -> {
          working.say("Sets of sets would be hard to read, so each state gets a letter.");
          working.table("letter", "state");
          IntStream.range(0, dfa.size())
              .forEach(state -> working.row(lettered.name(state), names.apply(state)));
          working.append(TransitionTable.of(lettered));
        });
    FiniteAutomaton classes = minimised(lettered, method, budget);
    // The letters mean nothing to someone who has not seen the steps.
    stages.add(working -> working.say("In this order, they become the states q0, q1 and so on."));
    return StateNames.renamed(classes, state -> "q" + state);
  }

  /** The result, unless the target is an expression. */
  public Optional<FiniteAutomaton> automaton() {
    return Optional.ofNullable(automaton);
  }

  /** The result, whichever it is. */
  public RegularAnswer result() {
    return automaton != null
        ? new RegularAnswer.Automaton(automaton)
        : RegularAnswer.Expression.of(expression().orElseThrow());
  }

  /** The result, if the target is an expression. */
  public Optional<Regex> expression() {
    return Optional.ofNullable(expression);
  }

  /**
   * How the result was found, without the result itself.
   *
   * @throws InputException if that is too long to read
   */
  public List<Step> steps() {
    return Working.of(opening.andThen(this::explain));
  }

  /** Writes the steps on a sheet that already shows the given automaton. */
  public void explain(Working working) {
    stages.forEach(stage -> stage.accept(working));
  }

  /**
   * The result under a heading: the expression, or the table with the start and accepting states.
   */
  public List<Step> summary() {
    List<Step> summary = new ArrayList<>(List.of(new Step.Heading(title())));
    automaton().ifPresent(drawing -> summary.addAll(TransitionTable.of(drawing)));
    expression().ifPresent(regex -> summary.add(new Step.Listing(List.of(regex.toString()))));
    return List.copyOf(summary);
  }

  private String title() {
    return switch (target) {
      case MIN_DFA -> "Minimal DFA";
      case NFA -> "NFA";
      default -> automaton().map(Drawings::kind).orElse("Regular expression");
    };
  }
}
