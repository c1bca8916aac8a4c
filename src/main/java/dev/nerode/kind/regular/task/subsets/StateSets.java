package dev.nerode.kind.regular.task.subsets;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads a set of a given automaton's states in any usual spelling: {q0,q1}, [q1 q0], q0q1, q01, or
 * 0,1 as JFLAP labels it. Letter case and subscripts matter only where two names differ in no more.
 */
public final class StateSets {
  static final String OPENING = "{[(<⟨";
  static final String CLOSING = "}])>⟩";

  private static final String SEPARATORS = ",;|/+&∪\"'`$\\-" + OPENING + CLOSING;
  private static final List<String> EMPTY_SET_NAMES =
      List.of("empty", "emptyset", "phi", "none", "null");

  private final FiniteAutomaton given;
  private final int longestName;
  private final Map<String, Integer> exact = new HashMap<>();

  /** Each state by its folded name; -1 where two states share one. */
  private final Map<String, Integer> folded = new HashMap<>();

  /** The same, and where all names are one letter and a number, by that number too. */
  private final Map<String, Integer> abbreviated = new HashMap<>();

  public StateSets(FiniteAutomaton given) {
    this.given = given;
    longestName = given.states().stream().mapToInt(state -> state.name().length()).max().orElse(0);
    for (int state = 0; state < given.size(); state++) {
      exact.put(given.name(state), state);
      folded.merge(fold(given.name(state)), state, (first, second) -> -1);
    }
    abbreviated.putAll(folded);
    if (folded.keySet().stream().allMatch(name -> name.matches("[a-z][0-9]+"))
        && folded.keySet().stream().map(name -> name.charAt(0)).filter(Unseen.values()).count()
            == 1) {
      folded.forEach((name, state) -> abbreviated.put(name.substring(1), state));
    }
  }

  /**
   * For a task whose typed answer lists states, which names such as "a,b" would make unreadable.
   */
  public static StateSets typeable(FiniteAutomaton given) {
    for (Drawing.State state : given.states()) {
      String name = state.name();
      if (name.isEmpty()
          || name.chars()
              .anyMatch(
                  c -> Notation.isSpace(c) || (",;|/:=~" + OPENING + CLOSING).indexOf(c) >= 0)) {
        throw Given.unfit(
            "Students could not list the state '"
                + name
                + "' in a set. Name it with letters and digits.");
      }
    }
    return new StateSets(given);
  }

  private static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    for (char c : name.toCharArray()) {
      if (c != '_') {
        folded.append(
            c >= '₀' && c <= '₉'
                ? (char) (c - '₀' + '0')
                : c == '′' || c == '’' ? '\'' : Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** The one state that the text names. */
  Optional<Integer> state(String text) {
    return read(text).filter(set -> set.size() == 1).map(set -> set.get(0));
  }

  /** The states, ascending; none if the text is no such set, or could be several. */
  public Optional<List<Integer>> read(String text) {
    String trimmed = Notation.trimmed(text);
    if (exact.containsKey(trimmed)) {
      return Optional.of(List.of(exact.get(trimmed)));
    }
    List<String> pieces = pieces(trimmed);
    if (pieces.isEmpty()) {
      return trimmed.isEmpty() ? Optional.empty() : Optional.of(List.of());
    }
    Set<Integer> members = new TreeSet<>();
    for (String piece : pieces) {
      Optional<List<Integer>> states = piece(piece);
      if (states.isEmpty()) {
        return Optional.empty();
      }
      members.addAll(states.get());
    }
    return Optional.of(List.copyOf(members));
  }

  /** Whether some piece of the text is a state's name. */
  public boolean mentionsState(String text) {
    return pieces(text.replace(':', ' ').replace('=', ' ').replace('.', ' ')).stream()
        .anyMatch(piece -> folded.containsKey(fold(piece)));
  }

  /**
   * The text between spaces, brackets and commas. A sign that occurs in a name separates nothing.
   */
  public List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    StringBuilder piece = new StringBuilder();

    for (char c : (withoutSubscripts(text) + " ").toCharArray()) {
      if (!Notation.isSpace(c) && (SEPARATORS.indexOf(c) < 0 || isInName(c))) {
        piece.append(c);
      } else if (piece.length() > 0) {
        pieces.add(piece.toString());
        piece.setLength(0);
      }
    }
    return pieces;
  }

  /** LaTeX's q_{0} as q0, so that its braces are not taken for a set's. */
  public static String withoutSubscripts(String text) {
    return text.replaceAll("_\\{([0-9, ]+)\\}", "$1");
  }

  private boolean isInName(char c) {
    return given.states().stream().anyMatch(state -> state.name().indexOf(c) >= 0);
  }

  private Optional<List<Integer>> piece(String piece) {
    String name = fold(piece);
    int whole = exact.getOrDefault(piece, abbreviated.getOrDefault(name, -1));
    if (whole >= 0) {
      return Optional.of(List.of(whole));
    } else if (Notation.EMPTY_SET_SPELLINGS.contains(piece)
        || Notation.EMPTY_SET_SPELLINGS.contains("\\" + piece)
        || EMPTY_SET_NAMES.contains(name)) {
      return Optional.of(List.of());
    }
    return runTogether(piece, exact)
        .or(() -> runTogether(name, folded))
        .or(() -> runTogether(name, abbreviated));
  }

  /** The one way to cut the text into distinct names, if there is just one. */
  private Optional<List<Integer>> runTogether(String text, Map<String, Integer> names) {
    // How many ways each suffix has, counting no further than two, and where its first name ends.
    int[] ways = new int[text.length() + 1];
    int[] ends = new int[text.length()];
    ways[text.length()] = 1;
    for (int from = text.length() - 1; from >= 0; from--) {
      for (int to = from + 1; to <= Math.min(text.length(), from + longestName); to++) {
        if (ways[to] > 0 && names.getOrDefault(text.substring(from, to), -1) >= 0) {
          ways[from] = Math.min(2, ways[from] + ways[to]);
          ends[from] = to;
        }
      }
    }
    List<Integer> states = new ArrayList<>();
    for (int from = 0; ways[0] == 1 && from < text.length(); from = ends[from]) {
      states.add(names.getOrDefault(text.substring(from, ends[from]), -1));
    }
    return ways[0] == 1 && new HashSet<>(states).size() == states.size()
        ? Optional.of(states)
        : Optional.empty();
  }

  /** "{q0,q1}", or ∅. */
  String written(List<Integer> states) {
    return Notation.set(states.stream().map(given::name).toList());
  }
}
