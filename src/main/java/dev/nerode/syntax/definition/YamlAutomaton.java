package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tool.OtherKeys;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import dev.nerode.text.SymbolNames;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Reads an automaton from a YAML or JSON tree that a person typed. */
final class YamlAutomaton {
  private static final List<String> KEYS =
      List.of("start", "accept", "transitions", "states", "alphabet");

  private record Transition(String from, String label, Node to, Place place) {}

  private final Source source;
  private final Sketch sketch;
  private final TypedNames names;
  private final Map<Part, Node> parts = new EnumMap<>(Part.class);
  private boolean strict;

  YamlAutomaton(Source source) {
    this.source = source;
    sketch = new Sketch(source);
    names = new TypedNames(sketch);
  }

  /** Reads an automaton in a bank, where no person would see a doubt about a key. */
  Sketch readStrictly(Node root) {
    strict = true;
    return read(root);
  }

  Sketch read(Node root) {
    List<Node.Entry> others = addParts((strict ? root : unwrapped(root)).asMapping("an automaton"));
    for (Node symbol : items(part(Part.ALPHABET))) {
      String text = symbol.asText("a symbol");
      boolean isOne =
          text.length() <= 2
              || (part(Part.ALPHABET) instanceof Node.Sequence
                  && SymbolNames.fault(text).isEmpty());
      sketch.declare(isOne ? List.of(text) : NameSets.members(text), symbol.place());
    }
    List<Transition> transitions = transitions(part(Part.TRANSITIONS));
    accountFor(others, transitions);
    Node states = part(Part.STATES);
    items(states).stream()
        .map(state -> state.asText("a state"))
        .flatMap(
            text ->
                states instanceof Node.Scalar ? NameSets.members(text).stream() : Stream.of(text))
        .forEach(names::mention);
    Map<String, Place> withoutRow = new LinkedHashMap<>();
    for (Transition transition : transitions) {
      for (String target : states(transition.to())) {
        if (!sketch.has(target)) {
          withoutRow.put(target, transition.place());
        }
        String label = transition.label().equals("eps") ? "" : transition.label();
        sketch.addArrow(transition.from(), label, names.mention(target), transition.place());
      }
    }
    for (String start : states(part(Part.START))) {
      sketch.markStart(
          transitions.isEmpty() ? names.mention(start) : start, part(Part.START).place());
    }
    for (String accepting : states(part(Part.ACCEPT))) {
      withoutRow.remove(accepting);
      sketch.markAccepting(accepting, part(Part.ACCEPT).place());
    }
    withoutRow.forEach(this::warnOfDeadEnd);
    if (!parts.containsKey(Part.ACCEPT)) {
      sketch.expectAccepting("Add a line such as 'accept: [q1]'.");
    }
    return sketch.finish("Add a line such as 'start: q0'.");
  }

  /** What stands under a lone key such as "dfa", if that has transitions; else the root. */
  static Node unwrapped(Node root) {
    return root instanceof Node.Mapping outer
            && outer.entries().size() == 1
            && Part.named(outer.entries().get(0).key()).isEmpty()
            && outer.entries().get(0).value() instanceof Node.Mapping inner
            && inner.has("transitions", "delta")
        ? inner
        : root;
  }

  /** Finds the five parts, and returns the other entries. */
  private List<Node.Entry> addParts(Node.Mapping root) {
    OtherKeys.requireFinite(root);
    List<Node.Entry> unusual = new ArrayList<>();
    for (Node.Entry entry : root.entries()) {
      Part part = Part.named(entry.key()).orElse(null);
      if (part == null) {
        unusual.add(entry);
      } else if (parts.put(part, entry.value()) != null) {
        throw new InputException(
            "duplicate-key",
            "'"
                + Notation.shortened(entry.key())
                + "' says what an earlier key has said. Keep one of them.",
            entry.place());
      }
    }
    List<Node.Entry> others = new ArrayList<>();
    for (Node.Entry entry : unusual) {
      Part part = YamlKeys.part(entry.key()).orElse(null);
      if (part == null || parts.putIfAbsent(part, entry.value()) != null) {
        others.add(entry);
      }
    }
    return others;
  }

  /** A key that is likely a slip for one that is missing is refused, and others are unexplained. */
  private void accountFor(List<Node.Entry> others, List<Transition> transitions) {
    // A row that is only there to be merged has been read where its places recur.
    Set<Place> read = new HashSet<>();
    transitions.forEach(transition -> read.add(transition.place()));
    List<String> missing =
        KEYS.stream().filter(key -> !parts.containsKey(Part.named(key).orElseThrow())).toList();
    for (Node.Entry entry : others) {
      boolean isMerged =
          entry.value() instanceof Node.Mapping row
              && row.entries().stream().anyMatch(cell -> read.contains(cell.place()));
      if (isMerged || Part.isRemark(entry.key())) {
        continue;
      }
      if (strict
          || !parts.containsKey(Part.TRANSITIONS)
          || !Spelling.didYouMean(entry.key(), missing).isEmpty()) {
        throw unknownKey(entry);
      }
      OtherKeys.account(entry, source);
    }
  }

  private static InputException unknownKey(Node.Entry entry) {
    return new InputException(
        "unknown-key",
        "An automaton has no key '"
            + Notation.shortened(entry.key())
            + "'. Its keys are start, accept and transitions."
            + Spelling.didYouMean(entry.key(), KEYS),
        entry.place());
  }

  private Node part(Part part) {
    return parts.getOrDefault(part, new Node.Scalar("", Place.NOWHERE));
  }

  /** A table by state and symbol, or a list of transitions. The states they leave are added. */
  private List<Transition> transitions(Node table) {
    List<Transition> transitions = new ArrayList<>();
    if (table instanceof Node.Sequence list) {
      boolean symbolLast =
          list.items().stream().anyMatch(this::endsInSymbol)
              && source.readsOtherWay(Doubt.SYMBOL_LAST, "[p, q, a]");
      list.items().forEach(item -> transitions.addAll(listed(item, symbolLast)));
      return transitions;
    }
    List<Node.Entry> rows = table.asMapping("the transitions").entries();
    if (PairKeys.areIn(rows)) {
      for (PairKeys.Pair pair : PairKeys.of(rows, source.expected().alphabet())) {
        String from = names.mention(pair.state());
        transitions.add(
            new Transition(from, pair.symbol(), pair.entry().value(), pair.entry().place()));
      }
      return transitions;
    }
    rows.forEach(row -> names.add(new MarkedName(row.key(), false, false), row.place()));
    for (Node.Entry row : rows) {
      List<Node.Entry> cells = row.value().asMapping("a state's transitions").entries();
      boolean oneToALine =
          cells.stream().map(cell -> cell.place().line()).filter(Unseen.values()).count()
              == cells.size();
      cells.forEach(cell -> transitions.add(transition(row.key(), cell, oneToALine)));
    }
    return transitions;
  }

  private Transition transition(String from, Node.Entry cell, boolean oneToALine) {
    String key = cell.key();
    if (!cell.value().isBlank()) {
      return new Transition(from, key, cell.value(), cell.place());
    }
    int colon = key.indexOf(':', 1);
    if (colon > 0) {
      // With no space after the colon, YAML takes a:q1 for one key.
      Node to = new Node.Scalar(key.substring(colon + 1), cell.place());
      return new Transition(from, key.substring(0, colon), to, cell.place());
    }
    // In {a: p, q} and {a, b: p}, YAML sees a key with no value where its author saw a list.
    if (!oneToALine
        || (key.length() > 1 && !Notation.EMPTY_WORD_SPELLINGS.contains(key) && !isName(key))) {
      throw new InputException(
          "wrong-shape",
          Notation.quoted(key)
              + " stands alone. Several states go in a list, as in 'a: [q0, q1]', and so do"
              + " none: 'a: []'. Each symbol needs its own entry.",
          cell.place());
    }
    return new Transition(from, key, cell.value(), cell.place());
  }

  private boolean isName(String key) {
    Alphabet alphabet = Objects.requireNonNullElse(source.expected().alphabet(), sketch.declared());
    return alphabet.hasNames() && alphabet.contains(key);
  }

  private boolean endsInSymbol(Node item) {
    Alphabet alphabet = source.expected().alphabet();
    return alphabet != null
        && item instanceof Node.Sequence triple
        && triple.items().size() == 3
        && triple.items().get(2) instanceof Node.Scalar last
        && alphabet.spells(last.asText("a symbol"));
  }

  /** [q0, a, q1], or {from: q0, read: a, to: q1}. */
  private List<Transition> listed(Node item, boolean symbolLast) {
    List<Node> three = item instanceof Node.Mapping fields ? threeFields(fields) : item.asList();
    if (three.size() != 3) {
      throw new InputException(
          "wrong-shape",
          "Write this transition as [q0, a, q1], or give each state a line such as 'q0: {a: q1}'.",
          item.place());
    }
    String from = names.mention(three.get(0).asText("a state"));
    int symbol = symbolLast && item instanceof Node.Sequence ? 2 : 1;
    Node symbols = three.get(symbol);
    return (symbols.isBlank() ? List.of(symbols) : symbols.asList())
        .stream()
            .map(
                one ->
                    new Transition(
                        from, one.asText("a symbol"), three.get(3 - symbol), item.place()))
            .toList();
  }

  /** The state, symbol and target that a transition's fields give, or fewer. */
  private List<Node> threeFields(Node.Mapping fields) {
    OtherKeys.requireFinite(fields);
    List<Node.Entry> three =
        Stream.of(YamlKeys.FROM, YamlKeys.SYMBOL, YamlKeys.TO)
            .flatMap(known -> YamlKeys.field(fields, known).stream())
            .toList();
    for (Node.Entry field : fields.entries()) {
      if (three.size() == 3 && three.stream().noneMatch(used -> used.key().equals(field.key()))) {
        if (strict) {
          return List.of();
        }
        OtherKeys.account(field, source);
      }
    }
    return three.stream().map(Node.Entry::value).toList();
  }

  /** The states in a list, in a set such as {p, q}, or in text such as "p, q". */
  private List<String> states(Node node) {
    List<String> states = new ArrayList<>();
    for (Node item : items(node)) {
      String text = item.asText("a state");
      // "null" and "none" are names.
      boolean isWord =
          !text.isEmpty() && text.chars().allMatch(c -> c < 0x80 && Character.isLetter(c));
      states.addAll(isWord ? List.of(text) : names.in(text));
      TreeLimits.require(0, states.size());
    }
    return states;
  }

  private static List<Node> items(Node node) {
    if (node instanceof Node.Mapping set
        && set.entries().stream().allMatch(entry -> entry.value().isBlank())) {
      return set.entries().stream()
          .<Node>map(entry -> new Node.Scalar(entry.key(), entry.place()))
          .toList();
    }
    return node.asList();
  }

  private void warnOfDeadEnd(String state, Place place) {
    source.report(
        Diagnostic.warning(
                "state-without-row",
                "The state '"
                    + Notation.shortened(state)
                    + "' has no transitions and does not accept. Check its spelling.")
            .at(place));
  }
}
