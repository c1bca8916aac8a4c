package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Transitions whose keys are a state and a symbol: "p,0", "(p, 0)" or "δ('p', '0')". */
final class PairKeys {
  private static final List<String> HEAD_MOVES = List.of("L", "R");

  /** A key's two parts, and its entry. */
  record Pair(String state, String symbol, Node.Entry entry) {}

  private PairKeys() {}

  /** Whether the table is keyed so. A row's name may have a comma too, but its value has keys. */
  static boolean areIn(List<Node.Entry> table) {
    return table.stream().allMatch(entry -> entry.key().contains(",") && !isRow(entry.value()))
        && table.stream()
            .map(Node.Entry::value)
            .anyMatch(
                value ->
                    value instanceof Node.Mapping set
                        ? !set.entries().isEmpty()
                        : !value.isBlank());
  }

  private static boolean isRow(Node value) {
    return value instanceof Node.Mapping row
        && row.entries().stream()
            .anyMatch(cell -> !cell.value().isBlank() || cell.key().contains(":"));
  }

  /** The pairs, with the symbol taken to come first if only that fits the alphabet. */
  static List<Pair> of(List<Node.Entry> table, @Nullable Alphabet alphabet) {
    List<Pair> pairs = table.stream().map(entry -> pair(entry, alphabet)).toList();
    if (table.stream().allMatch(entry -> movesHead(entry.value()))
        && pairs.stream().noneMatch(pair -> HEAD_MOVES.contains(pair.state()))) {
      throw WrongMachine.named(WrongMachine.TURING, "Give each state and symbol only next states.");
    }
    boolean symbolFirst =
        alphabet != null
            && pairs.stream().noneMatch(pair -> alphabet.contains(pair.symbol()))
            && pairs.stream().allMatch(pair -> alphabet.contains(pair.state()));
    return symbolFirst
        ? pairs.stream().map(pair -> new Pair(pair.symbol(), pair.state(), pair.entry())).toList()
        : pairs;
  }

  private static boolean movesHead(Node value) {
    List<String> parts =
        value instanceof Node.Scalar text
            ? NameSets.members(text.text())
            : value.asList().stream()
                .map(item -> item instanceof Node.Scalar text ? text.text() : "")
                .toList();
    return parts.size() == 3 && HEAD_MOVES.contains(parts.get(2));
  }

  private static Pair pair(Node.Entry entry, @Nullable Alphabet alphabet) {
    String key = entry.key().strip();
    for (String function : List.of("δ(", "delta(", "d(")) {
      key = key.startsWith(function) ? key.substring(function.length() - 1) : key;
    }
    List<String> parts =
        parts(NameSets.isBracketed(key) ? key.substring(1, key.length() - 1) : key);
    if (parts.size() == 2) {
      return new Pair(parts.get(0), parts.get(1), entry);
    } else if (parts.size() == 3 && parts.get(1).isEmpty() && parts.get(2).isEmpty()) {
      return new Pair(parts.get(0), ",", entry);
    } else if (parts.size() == 3
        && alphabet != null
        && (alphabet.contains(parts.get(1)) || Notation.EMPTY_WORD_SPELLINGS.contains(parts.get(1)))
        && !alphabet.contains(parts.get(2))) {
      throw WrongMachine.named(WrongMachine.PUSHDOWN, "Give each key one state and one symbol.")
          .map(fault -> fault.at(entry.place()));
    }
    throw new InputException(
        "wrong-shape",
        Notation.quoted(entry.key())
            + " is not one state and one symbol. Write each key as in \"q0,a\". A pushdown"
            + " automaton, whose keys have a third part, cannot be handed in here.",
        entry.place());
  }

  /** The pieces between the commas that are outside brackets and quotes, without their quotes. */
  private static List<String> parts(String list) {
    List<String> parts = new ArrayList<>();
    for (int at = 0, from = 0, depth = 0; at <= list.length() && parts.size() < 4; at++) {
      char c = at < list.length() ? list.charAt(at) : ',';
      depth += NameSets.nesting(c);
      boolean quoted = at > 0 && list.startsWith("','", at - 1) && at - from < 3 && from > 0;
      if (at == list.length() || (c == ',' && depth <= 0 && !quoted)) {
        parts.add(unquoted(list.substring(from, at).strip()));
        from = at + 1;
      }
    }
    return parts;
  }

  private static String unquoted(String part) {
    boolean quoted =
        part.length() >= 2
            && "'\"".indexOf(part.charAt(0)) >= 0
            && part.charAt(0) == part.charAt(part.length() - 1);
    return quoted ? part.substring(1, part.length() - 1) : part;
  }
}
