package dev.nerode.kind.contextfree;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.result.Evidence;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.language.Automata;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An answer that stands for a context-free language. */
public sealed interface ContextFreeAnswer extends Machine permits GrammarAnswer, PushdownAnswer {
  /** The code of each of its {@link #doubts}. */
  String USELESS_PART = "useless-part";

  /** The answer, which must be a grammar or a pushdown automaton. */
  static ContextFreeAnswer of(Answer answer) {
    return adopted(Machine.of(answer))
        .orElseThrow(
            () ->
                WrongMachine.named(
                    "a " + answer.noun(),
                    "a grammar or a pushdown automaton",
                    "Give one of those."));
  }

  /** The machine itself, or the right-linear grammar of a finite automaton or an expression. */
  static Optional<ContextFreeAnswer> adopted(Machine machine) {
    return machine instanceof RegularAnswer regular
        ? Optional.of(new GrammarAnswer(Automata.grammarOf(regular)))
        : machine instanceof ContextFreeAnswer own ? Optional.of(own) : Optional.empty();
  }

  /** A grammar for its language. */
  Grammar grammar(Budget budget);

  /** Sentences on the parts of it that cannot do anything. */
  List<String> symptoms();

  /** Each word's derivation or run, or how far it gets. */
  List<Evidence> evidence(
      Evidence.Fault fault, List<List<String>> words, Alphabet alphabet, Budget budget);

  @Override
  default List<Diagnostic> doubts() {
    return symptoms().stream()
        .map(symptom -> Diagnostic.warning(USELESS_PART, symptom + " Check that this is meant."))
        .toList();
  }

  @Override
  default Comparison compare(Machine other, Alphabet alphabet, List<String> names, Budget budget) {
    return Surveys.compare(this, of(other), alphabet, names, budget);
  }

  @Override
  default Converted convert(
      @Nullable String target, MinimisationMethod method, Alphabet alphabet, Budget budget) {
    return Conversion.of(this, target, budget);
  }
}
