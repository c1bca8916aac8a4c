package dev.nerode.kind.regular.write;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How to write a drawing's symbols so that none is taken for a sign. */
final class Symbols {
  /** The labels of all arrows from one state to another. */
  record Edge(int from, int to, List<String> labels) {}

  private Symbols() {}

  /** A sign for the empty word that is not itself a word over the alphabet. */
  static String emptyWord(Alphabet alphabet) {
    return Stream.concat(Stream.of("ε", "λ"), Notation.EMPTY_WORD_SPELLINGS.stream())
        .filter(sign -> !alphabet.spells(sign))
        .findFirst()
        .orElse("");
  }

  /** Whether a reader needs the alphabet: a symbol has a name, is on no arrow, or is also a sign. */
  static boolean needDeclaring(FiniteAutomaton drawing) {
    return drawing.alphabet().hasNames()
        || drawing.usedSymbols().size() < drawing.alphabet().size()
        || !drawing.alphabet().symbols().stream().allMatch(Symbols::isPlain);
  }

  /** The key under which a file has the {@link Alphabet#joined joined} alphabet. */
  static String key(Alphabet alphabet) {
    return alphabet.hasNames() ? "symbols" : "alphabet";
  }

  /** The line that tells the reader of a table or an expression of names; "" if there are none. */
  static String declaration(Alphabet alphabet) {
    // A bracket or quote would upset the list, and is known for a symbol by its own quotes or escape.
    Alphabet listed = alphabet.without(Alphabet.of("()[]{}⟨⟩;\"`"));
    return alphabet.hasNames() ? "alphabet: {" + listed.joined() + "}\n\n" : "";
  }

  /** Whether a symbol can be nothing but itself. */
  static boolean isPlain(String symbol) {
    return symbol.chars().allMatch(c -> c < 0x80 && Character.isLetterOrDigit(c));
  }

  /** One edge for each pair of states; or for each arrow, if a list of labels could be misread. */
  static List<Edge> edges(FiniteAutomaton drawing) {
    boolean joinable = !drawing.alphabet().uses(',') && !drawing.alphabet().uses(' ');
    Map<Arrow, Edge> edges = new LinkedHashMap<>();
    for (Arrow arrow : drawing.arrows()) {
      boolean joins = joinable && (arrow.isEpsilon() || !"[](){}".contains(arrow.label()));
      edges
          .computeIfAbsent(
              joins ? new Arrow(arrow.from(), "joined", arrow.to()) : arrow,
              key -> new Edge(arrow.from(), arrow.to(), new ArrayList<>()))
          .labels()
          .add(arrow.isEpsilon() ? emptyWord(drawing.alphabet()) : arrow.label());
    }
    return List.copyOf(edges.values());
  }

  /** For each label that leaves a state, its targets in ascending order. */
  static Map<String, List<Integer>> targets(List<Arrow> leaving) {
    Map<String, List<Integer>> targets = new HashMap<>();
    for (Arrow arrow : leaving) {
      targets.computeIfAbsent(arrow.label(), label -> new ArrayList<>()).add(arrow.to());
    }
    targets.values().forEach(Collections::sort);
    return targets;
  }

  /** The alphabet's symbols, and then "" if there is an ε-move or no symbol at all. */
  static List<String> columns(FiniteAutomaton drawing) {
    List<String> columns = new ArrayList<>(drawing.alphabet().symbols());
    if (columns.isEmpty() || drawing.arrows().stream().anyMatch(Arrow::isEpsilon)) {
      columns.add("");
    }
    return columns;
  }
}
