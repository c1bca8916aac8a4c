package dev.nerode.graph;

import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An automaton as a person drew or typed it: names, places and labels. Grading works on its {@link
 * #toNfa NFA} and speaks of these states and arrows.
 *
 * @param alphabet the symbols that the file declares or uses
 * @param arrows with no repeats, and one for each symbol of a label such as "0, 1"
 */
public record Drawing(Alphabet alphabet, List<State> states, List<Arrow> arrows) {
  /** A place on the page, in pixels; y grows downwards. */
  public record Point(double x, double y) {}

  /**
   * A state.
   *
   * @param note JFLAP's label under the state, or ""
   */
  public record State(
      String name, boolean start, boolean accepting, @Nullable Point point, String note) {
    /** A state with no place and no note. */
    public State(String name, boolean start, boolean accepting) {
      this(name, start, accepting, null, "");
    }

    /** This state with other marks. */
    public State marked(boolean isStart, boolean isAccepting) {
      return new State(name, isStart, isAccepting, point, note);
    }

    /** This state at another place. */
    public State at(@Nullable Point place) {
      return new State(name, start, accepting, place, note);
    }
  }

  /**
   * An arrow between two states, given by their indices.
   *
   * @param label the word that it reads, "" for an ε-move; or the text of {@code expression}
   * @param expression where the label is a regular expression, its automaton
   */
  public record Arrow(int from, String label, int to, @Nullable Nfa expression) {
    /** An arrow that reads a word. */
    public Arrow(int from, String label, int to) {
      this(from, label, to, null);
    }

    public boolean isEpsilon() {
      return label.isEmpty();
    }

    /** Whether it reads exactly one symbol. */
    public boolean isSymbol() {
      return expression == null && label.codePointCount(0, label.length()) == 1;
    }

    /** Whether it reads several symbols or an expression, which the textbook's arrows cannot. */
    public boolean isCompound() {
      return !isEpsilon() && !isSymbol();
    }

    /** Written out, since Java takes 20 ms to link a record's own, and every command needs this. */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Arrow that
          && from == that.from
          && to == that.to
          && label.equals(that.label)
          && Objects.equals(expression, that.expression);
    }

    @Override
    public int hashCode() {
      return (from * 1_021 + to) * 1_021 + label.hashCode();
    }
  }

  /** Drops repeated arrows, and adds to the alphabet whatever else the arrows read. */
  public Drawing {
    states = List.copyOf(states);
    arrows = List.copyOf(new LinkedHashSet<>(arrows));
    alphabet = alphabet.with(symbolsOn(arrows));
  }

  /** The NFA's states and edges, under the given names. */
  public static Drawing of(Nfa nfa, IntFunction<String> names) {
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
    return new Drawing(nfa.alphabet(), states, arrows);
  }

  /** The NFA's states and edges, named q0, q1 and so on. */
  public static Drawing of(Nfa nfa) {
    return of(nfa, state -> "q" + state);
  }

  private static Alphabet symbolsOn(List<Arrow> arrows) {
    StringBuilder symbols = new StringBuilder();
    for (Arrow arrow : arrows) {
      Nfa expression = arrow.expression();
      symbols.append(expression == null ? arrow.label() : expression.alphabet().joined());
    }
    return Alphabet.of(symbols.toString());
  }

  /** The symbols that some arrow reads, in code point order. */
  public Alphabet usedSymbols() {
    return symbolsOn(arrows).sorted();
  }

  public int size() {
    return states.size();
  }

  public String name(int state) {
    return states.get(state).name();
  }

  /** The names of some states, in the order given. */
  public List<String> names(int... someStates) {
    return Arrays.stream(someStates).mapToObj(this::name).toList();
  }

  /** The start states, ascending. */
  public int[] starts() {
    return IntStream.range(0, size()).filter(state -> states.get(state).start()).toArray();
  }

  /** For each state, the arrows that leave it. */
  public List<List<Arrow>> arrowsByState() {
    List<List<Arrow>> leaving = new ArrayList<>();
    for (int state = 0; state < size(); state++) {
      leaving.add(new ArrayList<>());
    }
    arrows.forEach(arrow -> leaving.get(arrow.from()).add(arrow));
    return leaving;
  }

  /** Whether every state has a place. */
  public boolean isPlaced() {
    return states.stream().allMatch(state -> state.point() != null);
  }

  /** One start, one symbol on each arrow, and no choice. Transitions may be missing. */
  public boolean isDeterministic() {
    Set<Arrow> choices = new HashSet<>();
    return starts().length == 1
        && arrows.stream()
            .allMatch(
                arrow ->
                    arrow.isSymbol() && choices.add(new Arrow(arrow.from(), arrow.label(), 0)));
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
      Nfa expression = arrow.expression();
      if (expression == null) {
        nfa.addPath(arrow.from(), arrow.label(), arrow.to());
      } else {
        nfa.addCopy(arrow.from(), expression, arrow.to());
      }
    }
    return nfa.build();
  }

  /** The same language with no compound arrow: each goes through new, unplaced states. */
  public Drawing expanded() {
    if (arrows.stream().noneMatch(Arrow::isCompound)) {
      return this;
    }
    Set<String> taken = new HashSet<>(states.stream().map(State::name).toList());
    Drawing plain = of(toNfa());
    List<State> named = new ArrayList<>(states);
    for (int number = 1; named.size() < plain.size(); number++) {
      if (!taken.contains("t" + number)) {
        named.add(new State("t" + number, false, false));
      }
    }
    return new Drawing(alphabet, named, plain.arrows());
  }
}
