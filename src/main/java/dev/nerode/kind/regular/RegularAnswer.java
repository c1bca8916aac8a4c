package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An answer that stands for a regular language. */
public sealed interface RegularAnswer extends Machine {
  /** A drawn or typed automaton. */
  record Automaton(FiniteAutomaton drawing) implements RegularAnswer {
    @Override
    public String noun() {
      return "automaton";
    }

    @Override
    public Optional<FiniteAutomaton> drawn() {
      return Optional.of(drawing);
    }
  }

  /** A right-linear grammar, as an automaton whose states are its variables. */
  record Grammar(FiniteAutomaton drawing) implements RegularAnswer {
    @Override
    public String noun() {
      return "grammar";
    }

    @Override
    public Optional<FiniteAutomaton> drawn() {
      return Optional.of(drawing);
    }
  }

  /** A regular expression. */
  record Expression(RegexParser.Parsed parsed) implements RegularAnswer {
    /** One that nobody typed. */
    public static Expression of(Regex regex) {
      return new Expression(new RegexParser.Parsed(regex.toString(), regex));
    }

    @Override
    public String noun() {
      return "expression";
    }

    @Override
    public Optional<FiniteAutomaton> drawn() {
      return Optional.empty();
    }

    @Override
    public String typed() {
      return parsed.text();
    }

    @Override
    public Alphabet symbols() {
      return parsed.regex().symbols();
    }

    @Override
    public Alphabet alphabet() {
      return parsed.regex().alphabet();
    }

    @Override
    public Nfa toNfa(Alphabet alphabet) {
      return Thompson.of(parsed.regex(), alphabet).nfa();
    }

    @Override
    public List<Step> shown() {
      return List.of(new Step.Listing(List.of(parsed.regex().toString())));
    }

    @Override
    public List<Reading.Other> otherMeanings() {
      List<Regex> others = new ArrayList<>(parsed.mixedReadings());
      Optional.ofNullable(parsed.otherReading()).ifPresent(other -> others.add(0, other));
      return others.stream().map(this::ifPlusMeans).toList();
    }

    private Reading.Other ifPlusMeans(Regex other) {
      return new Reading.Other(
          new Expression(new RegexParser.Parsed(parsed.text(), other)),
          Diagnostic.review(
              "plus-sign",
              "Textbooks disagree on +. Read as "
                  + Notation.quoted(parsed.regex().toString())
                  + " the expression is wrong, but read as "
                  + Notation.quoted(other.toString())
                  + " it is right. Write | for union, or have the course set rules.regex-plus."));
    }

    @Override
    public List<Diagnostic> doubts() {
      return parsed.otherReading() == null
          ? List.of()
          : List.of(
              Diagnostic.warning(
                  "plus-sign",
                  "The + here could be union or one-or-more. The expression was read as "
                      + Notation.quoted(parsed.regex().toString())
                      + ". Write | for union, or set rules.regex-plus."));
    }
  }

  /** The answer, which must stand for a regular language. */
  static RegularAnswer of(Answer answer) {
    if (Machine.of(answer) instanceof RegularAnswer regular) {
      return regular;
    }
    throw WrongMachine.named("a " + answer.noun(), "Give an automaton or an expression.");
  }

  @Override
  Optional<FiniteAutomaton> drawn();

  /** Its language over an alphabet. */
  default Nfa toNfa(Alphabet alphabet) {
    return drawn().orElseThrow().toNfa(alphabet);
  }

  /** With one symbol or ε on each arrow; for an expression, Thompson's ε-NFA. */
  default FiniteAutomaton plain() {
    return StateNames.plain(drawn().orElseGet(() -> FiniteAutomaton.of(toNfa(alphabet()))));
  }

  @Override
  default Alphabet symbols() {
    return drawn().orElseThrow().usedSymbols();
  }

  @Override
  default Alphabet alphabet() {
    return drawn().orElseThrow().alphabet();
  }

  @Override
  default List<Step> shown() {
    try {
      return TransitionTable.of(drawn().orElseThrow());
    } catch (InputException tooLarge) {
      return List.of(new Step.Sentence("The automaton is too large to show as a table."));
    }
  }

  @Override
  default Trace trace(String word, Budget budget) {
    return Runs.trace(this, word, budget);
  }

  @Override
  default Optional<Machine> standIn(Alphabet alphabet, Budget budget) {
    return Runs.standIn(this, alphabet, budget);
  }

  @Override
  default Shown run(List<String> words, boolean withMoves) {
    return Runs.shown(plain(), words, withMoves);
  }

  @Override
  default Facts facts(String format, Budget budget) {
    return Languages.facts(this, format, budget);
  }

  @Override
  default Comparison compare(Machine other, Alphabet alphabet, List<String> names, Budget budget) {
    return Languages.compare(this, of(other), alphabet, names, budget);
  }

  @Override
  default Converted convert(
      @Nullable String target, MinimisationMethod method, Alphabet alphabet, Budget budget) {
    return Forms.converted(this, target, method, alphabet, budget);
  }

  @Override
  default Written write(FileType type) {
    return Forms.written(this, type);
  }

  @Override
  default Map<String, @Nullable Object> asGiven(Expectation expected) {
    return Forms.asGiven(this, expected);
  }
}
