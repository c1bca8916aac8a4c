package dev.nerode.kind.regular.automata;

import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Seeded automata for property tests. */
public final class RandomAutomata {
  public static final Alphabet AB = Alphabet.of("ab");

  private RandomAutomata() {}

  public static Dfa dfa(Random random, Alphabet alphabet, int size) {
    return Dfa.of(
        alphabet, size, (state, symbol) -> random.nextInt(size), state -> random.nextInt(5) < 2);
  }

  /** The same automaton, with the target of one transition drawn again. */
  public static Dfa redrawn(Random random, Dfa dfa) {
    int from = random.nextInt(dfa.size());
    int on = random.nextInt(dfa.alphabet().size());
    int to = random.nextInt(dfa.size());
    return Dfa.of(
        dfa.alphabet(),
        dfa.size(),
        (state, symbol) -> state == from && symbol == on ? to : dfa.next(state, symbol),
        dfa::isAccepting);
  }

  /** An automaton with ε-moves, whose start is state 0. */
  public static Nfa nfa(Random random, Alphabet alphabet, int size) {
    Nfa.Builder nfa =
        new Nfa.Builder(alphabet).addStates(size).start(0).accept(random.nextInt(size));
    for (int edge = 0; edge < size * (alphabet.size() + 1); edge++) {
      int symbol = random.nextInt(6) == 0 ? Nfa.EPSILON : random.nextInt(alphabet.size());
      nfa.addEdge(random.nextInt(size), symbol, random.nextInt(size));
    }
    return nfa.build();
  }

  /** Every word up to a length: shortest first, then in the alphabet's order. */
  public static List<String> allWords(Alphabet alphabet, int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; i < words.size() && words.get(i).length() < longest; i++) {
      for (String symbol : alphabet.symbols()) {
        words.add(words.get(i) + symbol);
      }
    }
    return words;
  }
}
