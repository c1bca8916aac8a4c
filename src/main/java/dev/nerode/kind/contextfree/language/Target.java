package dev.nerode.kind.contextfree.language;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.text.Alphabet;
import java.util.Optional;

/** A reference language, with all that is worked out once for every answer. */
public final class Target {
  private final Language language;
  private final Optional<Grammar> grammar;
  private final Optional<Grammar> lean;
  private final Optional<Dfa> dfa;

  /** What does not fit the budget is done without. */
  public Target(Language language, Budget budget) {
    this.language = language;
    grammar = Budget.attempt(() -> language.toGrammar(budget.part())).flatMap(found -> found);
    lean = grammar.map(own -> lean(own, budget));
    dfa =
        language instanceof Language.Recognised regular
            ? Optional.of(regular.dfa())
            : lean.flatMap(own -> Automata.dfaOf(own, budget));
  }

  /** The language of a grammar, over its alphabet. */
  public static Target of(Grammar grammar, Budget budget) {
    return new Target(new Language.Generated(grammar), budget);
  }

  /** A grammar for the same words with less in it, on which all the work is quicker. */
  public static Grammar lean(Grammar grammar, Budget budget) {
    return Simplification.compact(
        Budget.attempt(() -> Simplification.inlined(grammar, budget.part()))
            .orElseGet(() -> Variables.useful(grammar)));
  }

  public Language language() {
    return language;
  }

  public Alphabet alphabet() {
    return language.alphabet();
  }

  /** As it was written, or as the closure properties give it. Without one nothing can be proved. */
  public Optional<Grammar> grammar() {
    return grammar;
  }

  Optional<Grammar> lean() {
    return lean;
  }

  /** Its minimal DFA, if it is regular by its form. */
  public Optional<Dfa> dfa() {
    return dfa;
  }
}
