package dev.nerode.kind.regular.credit;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.description.Description;
import dev.nerode.kind.regular.description.NearbyDescriptions;
import dev.nerode.kind.regular.verdict.AnswerLanguage;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A task near the exercise's, which a student may have solved in its place.
 *
 * @param language its minimal DFA
 * @param account what completes "Your automaton … ", in whole sentences
 */
record Misreading(Dfa language, String account) {
  private static final int STEPS_EACH = 200_000;
  private static final int MOST_NEARBY = 200;
  private static final int MOST_SYMBOLS_SWAPPED = 6;

  /** Each language once, with its likeliest account. Those too large to build are left out. */
  static List<Misreading> near(Description description, Dfa reference) {
    Alphabet alphabet = reference.alphabet();
    Map<Dfa, Misreading> found = new LinkedHashMap<>();
    BiConsumer<Function<Budget, Dfa>, String> add =
        (language, account) ->
            built(language).ifPresent(dfa -> found.putIfAbsent(dfa, new Misreading(dfa, account)));
    add.accept(
        budget -> withEmptyWordFlipped(reference, budget),
        "is right about every string but the empty one, which it should "
            + (reference.isAccepting(0) ? "accept." : "reject."));
    // To describe the exercise would be to print the reference.
    if (!description.holdsSolution()) {
      for (Description nearby :
          NearbyDescriptions.of(description, alphabet).stream().limit(MOST_NEARBY).toList()) {
        add.accept(
            budget -> nearby.toDfa(alphabet, budget),
            "accepts the strings that "
                + nearby.clause(alphabet)
                + ". The exercise asks for those that "
                + description.clause(alphabet)
                + ".");
      }
    }
    add.accept(
        budget -> reference.complement(), "accepts exactly the strings that it should reject.");
    add.accept(
        budget -> reference.toNfa().reversed().minimalDfa(budget),
        "accepts the right strings written backwards.");
    for (int second = 1;
        second < alphabet.size() && alphabet.size() <= MOST_SYMBOLS_SWAPPED;
        second++) {
      for (int first = 0; first < second; first++) {
        Dfa swapped = swapped(reference, first, second);
        add.accept(
            budget -> swapped,
            "has "
                + Notation.quoted(alphabet.symbol(first))
                + " and "
                + Notation.quoted(alphabet.symbol(second))
                + " the wrong way round.");
      }
    }
    found.remove(reference);
    // Accepting everything or nothing is no task at all.
    return found.values().stream().filter(misreading -> misreading.language().size() > 1).toList();
  }

  /**
   * The answer's own language, if it is the reference's with other symbols: 0 and 1 for a and b.
   */
  static Optional<Misreading> respelling(Dfa language, Dfa reference) {
    Alphabet alphabet = reference.alphabet();
    Alphabet foreign = language.alphabet().without(alphabet);
    Alphabet unused =
        foreign.size() == 0
            ? Alphabet.EMPTY
            : alphabet.without(AnswerLanguage.inAcceptedWords(language));
    if (foreign.size() == 0 || foreign.size() != unused.size()) {
      return Optional.empty();
    }
    List<String> standIns = new ArrayList<>(foreign.symbols());
    for (int order = 0; order < 2; order++, Collections.reverse(standIns)) {
      int[] read =
          IntStream.range(0, alphabet.size())
              .map(
                  symbol -> {
                    int index = unused.indexOf(alphabet.symbol(symbol));
                    return index < 0 ? symbol : language.alphabet().indexOf(standIns.get(index));
                  })
              .toArray();
      if (Hopcroft.minimise(
              Dfa.of(
                  alphabet,
                  language.size(),
                  (state, symbol) -> language.next(state, read[symbol]),
                  language::isAccepting))
          .equals(reference)) {
        return Optional.of(
            new Misreading(
                language,
                "is right, but for using "
                    + quoted(standIns)
                    + " in place of "
                    + quoted(unused.symbols())
                    + "."));
      }
    }
    return Optional.empty();
  }

  private static String quoted(List<String> symbols) {
    return English.and(symbols.stream().map(Notation::quoted).toList());
  }

  private static Optional<Dfa> built(Function<Budget, Dfa> language) {
    return Budget.attempt(() -> language.apply(new Budget(STEPS_EACH)));
  }

  private static Dfa withEmptyWordFlipped(Dfa dfa, Budget budget) {
    budget.spend(dfa.size());
    return Hopcroft.minimise(
        Dfa.of(
            dfa.alphabet(),
            dfa.size() + 1,
            (state, symbol) -> dfa.next(Math.max(0, state - 1), symbol) + 1,
            state -> state == 0 ? !dfa.isAccepting(0) : dfa.isAccepting(state - 1)));
  }

  private static Dfa swapped(Dfa dfa, int first, int second) {
    return Dfa.of(
            dfa.alphabet(),
            dfa.size(),
            (state, symbol) ->
                dfa.next(state, symbol == first ? second : symbol == second ? first : symbol),
            dfa::isAccepting)
        .canonical();
  }
}
