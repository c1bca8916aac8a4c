package dev.nerode.kind.regular.write;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.write.Edge;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How to write a drawing's symbols so that none is taken for a sign. */
final class Symbols {

  private Symbols() {}

  /** A sign for the empty word that is not itself a word over the alphabet. */
  static String emptyWord(Alphabet alphabet) {
    return Stream.concat(Stream.of("ε", "λ"), Notation.EMPTY_WORD_SPELLINGS.stream())
        .filter(sign -> !alphabet.spells(sign))
        .findFirst()
        .orElse("");
  }

  /**
   * Whether a reader needs the alphabet: a symbol has a name, is on no arrow, or is also a sign.
   */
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
    // A bracket or quote would upset the list, and is known for a symbol by its own quotes or
    // escape.
    Alphabet listed = alphabet.without(Source.UNLISTED);
    return alphabet.hasNames() ? "alphabet: {" + listed.joined() + "}\n\n" : "";
  }

  /**
   * The key and value that tell a reader of the alphabet; none unless it {@link #needDeclaring}.
   */
  static Map<String, String> declared(FiniteAutomaton drawing) {
    return needDeclaring(drawing)
        ? Map.of(key(drawing.alphabet()), drawing.alphabet().joined())
        : Map.of();
  }

  /** Whether a symbol can be nothing but itself. */
  static boolean isPlain(String symbol) {
    return symbol.chars().allMatch(c -> c < 0x80 && Character.isLetterOrDigit(c));
  }

  /** One edge for each pair of states; or for each arrow, if a list of labels could be misread. */
  static List<Edge> edges(FiniteAutomaton drawing) {
    boolean joinable = !drawing.alphabet().uses(',') && !drawing.alphabet().uses(' ');
    return Edge.of(
        drawing,
        arrow -> joinable && (arrow.isEpsilon() || !"[](){}".contains(arrow.label())),
        arrow -> arrow.isEpsilon() ? emptyWord(drawing.alphabet()) : arrow.label());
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
