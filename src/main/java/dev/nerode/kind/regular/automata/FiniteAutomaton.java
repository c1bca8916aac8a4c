package dev.nerode.kind.regular.automata;

import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * A drawing whose arrows read words. Grading works on its {@link #toNfa NFA}, and speaks of these
 * states and arrows.
 *
 * @param alphabet the symbols that the file declares or uses. The labels are words over it, so it
 *     has names wherever they are meant as names
 * @param arrows one for each symbol of a label such as "0, 1"
 * @param expressions for each label that is a regular expression, its automaton
 */
public record FiniteAutomaton(
    Alphabet alphabet,
    List<Drawing.State> states,
    List<Drawing.Arrow> arrows,
    Map<String, Nfa> expressions)
    implements Drawing {
  /** Drops repeated arrows, and adds to the alphabet whatever else the arrows read. */
  public FiniteAutomaton {
    states = List.copyOf(states);
    arrows = List.copyOf(new LinkedHashSet<>(arrows));
    alphabet = alphabet.with(symbolsOn(alphabet, arrows, expressions));
  }

  /** An automaton whose labels are all words. */
  public FiniteAutomaton(Alphabet alphabet, List<State> states, List<Arrow> arrows) {
    this(alphabet, states, arrows, Map.of());
  }

  /** The NFA's states and edges, under the given names. */
  public static FiniteAutomaton of(Nfa nfa, IntFunction<String> names) {
    int[] starts = nfa.starts();
    List<State> states = new ArrayList<>();
    List<Arrow> arrows = new ArrayList<>();
    for (int state = 0; state < nfa.size(); state++) {
      states.add(
          new State(
              names.apply(state), Arrays.binarySearch(starts, state) >= 0, nfa.isAccepting(state)));
      for (int edge = nfa.firstEdge(state); edge < nfa.firstEdge(state + 1); edge++) {
        int symbol = nfa.symbol(edge);
        arrows.add(
            new Arrow(
                state,
                symbol == Nfa.EPSILON ? "" : nfa.alphabet().symbol(symbol),
                nfa.target(edge)));
      }
    }
    return new FiniteAutomaton(nfa.alphabet(), states, arrows);
  }

  /** The NFA's states and edges, named q0, q1 and so on. */
  public static FiniteAutomaton of(Nfa nfa) {
    return of(nfa, state -> "q" + state);
  }

  private static Alphabet symbolsOn(
      Alphabet alphabet, List<Arrow> arrows, Map<String, Nfa> expressions) {
    List<String> symbols = new ArrayList<>();
    for (Arrow arrow : arrows) {
      Nfa expression = expressions.get(arrow.label());
      symbols.addAll(
          expression == null ? alphabet.split(arrow.label()) : expression.alphabet().symbols());
    }
    return Alphabet.of(symbols);
  }

  /** This automaton over another alphabet, and the symbols that it reads. */
  public FiniteAutomaton over(Alphabet other) {
    Alphabet wider = other.with(usedSymbols());
    List<Arrow> respelt = new ArrayList<>();
    for (Arrow arrow : arrows) {
      respelt.add(
          expressions.containsKey(arrow.label())
              ? arrow
              : new Arrow(arrow.from(), wider.join(alphabet.split(arrow.label())), arrow.to()));
    }
    return new FiniteAutomaton(wider, states, respelt, expressions);
  }

  /** This automaton with its states renamed, moved or marked otherwise. */
  public FiniteAutomaton with(List<State> otherStates) {
    return new FiniteAutomaton(alphabet, otherStates, arrows, expressions);
  }

  /** The symbols that some arrow reads, in code point order. */
  public Alphabet usedSymbols() {
    return symbolsOn(alphabet, arrows, expressions).sorted();
  }

  /** Whether the arrow reads exactly one symbol. */
  public boolean readsSymbol(Arrow arrow) {
    return alphabet.contains(arrow.label());
  }

  /** Whether it reads several symbols or an expression, which the textbook's arrows cannot. */
  public boolean isCompound(Arrow arrow) {
    return !arrow.isEpsilon() && !readsSymbol(arrow);
  }

  /** The words that one arrow reads. */
  public Nfa languageOf(Arrow arrow) {
    Nfa expression = expressions.get(arrow.label());
    return expression != null ? expression : Nfa.ofWords(alphabet, List.of(arrow.label()));
  }

  /** One start, one symbol on each arrow, and no choice. Transitions may be missing. */
  public boolean isDeterministic() {
    Set<Arrow> choices = new HashSet<>();
    return starts().length == 1
        && arrows.stream()
            .allMatch(
                arrow ->
                    readsSymbol(arrow) && choices.add(new Arrow(arrow.from(), arrow.label(), 0)));
  }

  /** The automaton over its own alphabet. */
  public Nfa toNfa() {
    return toNfa(alphabet);
  }

  /**
   * The automaton over an alphabet, without the arrows that read other symbols. Drawn states keep
   * their numbers, and those inside compound arrows come after them.
   */
  public Nfa toNfa(Alphabet over) {
    Nfa.Builder nfa = new Nfa.Builder(over).addStates(size());
    for (int state = 0; state < size(); state++) {
      if (states.get(state).start()) {
        nfa.start(state);
      }
      if (states.get(state).accepting()) {
        nfa.accept(state);
      }
    }
    for (Arrow arrow : arrows) {
      Nfa expression = expressions.get(arrow.label());
      if (expression == null) {
        nfa.addPath(arrow.from(), alphabet.split(arrow.label()), arrow.to());
      } else {
        nfa.addCopy(arrow.from(), expression, arrow.to());
      }
    }
    return nfa.build();
  }

  /** The same language with no compound arrow: each goes through new, unplaced states. */
  public FiniteAutomaton expanded() {
    if (arrows.stream().noneMatch(this::isCompound)) {
      return this;
    }
    Set<String> taken = new HashSet<>(states.stream().map(State::name).toList());
    FiniteAutomaton plain = of(toNfa());
    List<State> named = new ArrayList<>(states);
    for (int number = 1; named.size() < plain.size(); number++) {
      if (!taken.contains("t" + number)) {
        named.add(new State("t" + number, false, false));
      }
    }
    return new FiniteAutomaton(alphabet, named, plain.arrows());
  }
}
