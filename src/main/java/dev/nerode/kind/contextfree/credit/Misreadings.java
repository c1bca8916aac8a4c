package dev.nerode.kind.contextfree.credit;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.language.Equivalence;
import dev.nerode.kind.contextfree.language.Target;
import dev.nerode.kind.contextfree.language.Verdict;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds the task near the exercise's that a grammar solves. */
final class Misreadings {
  private static final int MOST_SYMBOLS_SWAPPED = 6;
  private static final int STEPS = 2_000_000;

  private Misreadings() {}

  /** What completes "Your grammar …", if it is right for such a task. */
  static Optional<String> of(Grammar grammar, Verdict verdict, Target target, Budget whole) {
    Budget budget = whole.part(STEPS);
    Map<String, Supplier<Grammar>> corrections = new LinkedHashMap<>();
    boolean lacksEmpty = verdict.missing().contains(List.<String>of());
    if (lacksEmpty || verdict.extra().contains(List.<String>of())) {
      corrections.put(
          "is right about every word but the empty one, which it should "
              + (lacksEmpty ? "have." : "not have."),
          () ->
              lacksEmpty
                  ? Simplification.withEmptyWord(grammar)
                  : Simplification.withoutEmptyRules(grammar, budget));
    }
    Alphabet alphabet = target.alphabet();
    List<String> foreign = new ArrayList<>(grammar.terminals().without(alphabet).symbols());
    List<String> unused = alphabet.without(grammar.terminals()).symbols();
    for (int order = 0;
        order < 2 && !foreign.isEmpty() && foreign.size() == unused.size();
        order++) {
      List<String> standIns = List.copyOf(foreign);
      corrections.put(
          "is right, but for using " + quoted(standIns) + " in place of " + quoted(unused) + ".",
          () -> exchanged(grammar, standIns, unused));
      Collections.reverse(foreign);
    }
    for (int second = 1;
        second < alphabet.size() && alphabet.size() <= MOST_SYMBOLS_SWAPPED;
        second++) {
      for (int first = 0; first < second; first++) {
        List<String> pair = List.of(alphabet.symbol(first), alphabet.symbol(second));
        corrections.put(
            "has " + quoted(pair) + " the wrong way round.",
            () -> exchanged(grammar, pair, List.of(pair.get(1), pair.get(0))));
      }
    }
    corrections.put("has the right words written backwards.", grammar::reversed);
    return corrections.entrySet().stream()
        .filter(
            correction ->
                Budget.attempt(
                        () ->
                            new Equivalence(correction.getValue().get(), target, budget)
                                .estimate()
                                .isSame())
                    .orElse(false))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private static Grammar exchanged(Grammar grammar, List<String> these, List<String> those) {
    return grammar.with(
        grammar.mapped(
            symbol -> {
              int index = Grammar.isVariable(symbol) ? -1 : these.indexOf(grammar.name(symbol));
              return index < 0 ? symbol : ~grammar.alphabet().indexOf(those.get(index));
            }));
  }

  private static String quoted(List<String> symbols) {
    return English.and(symbols.stream().map(Notation::quoted).toList());
  }
}
