package dev.nerode.kind.contextfree.grammar;

import dev.nerode.budget.Budget;
import dev.nerode.text.Unseen;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Earley's algorithm on one word, for any grammar: ε-rules and cycles need no normal form. It takes
 * at most cubic time. Each entry keeps its first two reasons, and the first never leads in a
 * circle.
 */
public final class Parse {
  private static final int STEPS_FOR_AN_ITEM = 12;
  private static final int STEPS_FOR_A_NODE = 40;

  /** A rule with its first symbols matched; or with no rule, a variable that is matched whole. */
  private static final class Entry {
    final @Nullable Rule rule;
    final int dot;
    final int origin;

    /** A number for the rule and the dot together. */
    final int slot;

    @Nullable Reason first;
    @Nullable Reason second;

    Entry(@Nullable Rule rule, int dot, int origin, int slot) {
      this.rule = rule;
      this.dot = dot;
      this.origin = origin;
      this.slot = slot;
    }

    void explain(Reason reason) {
      second = first != null && second == null ? reason : second;
      first = first == null ? reason : first;
    }
  }

  /** The entry one symbol earlier and that symbol's; or for a variable, its finished rule. */
  private record Reason(Entry before, @Nullable Entry last) {}

  private record Key(int what, int origin) {}

  /** The entries that end at one position. */
  private static final class Column {
    final List<Entry> items = new ArrayList<>();
    final Map<Key, Entry> bySlot = new HashMap<>();
    final Map<Key, Entry> matched = new HashMap<>();
    final Map<Integer, List<Entry>> waiting = new HashMap<>();
  }

  private final Grammar grammar;
  private final Budget budget;
  private final int length;
  private final int[] firstSlots;
  private final List<Column> columns = new ArrayList<>();

  private Parse(Grammar given, List<String> word, Budget budget) {
    budget.spend(given.rules().size());
    grammar = Variables.finishing(given);
    this.budget = budget;
    length = word.size();
    firstSlots = new int[grammar.variables().size()];
    for (int variable = 0, slot = 0; variable < firstSlots.length; variable++) {
      firstSlots[variable] = slot;
      slot += grammar.rulesOf(variable).stream().mapToInt(rule -> rule.right().size() + 1).sum();
    }
    Column column = new Column();
    waitingFor(grammar.start(), column, 0);
    for (int at = 0; !column.items.isEmpty() && at <= length; at++) {
      columns.add(column);
      int index = at < length ? grammar.alphabet().indexOf(word.get(at)) : -1;
      column = close(column, at, index);
    }
  }

  /** Parses a word of symbols, which may be foreign. */
  public static Parse of(Grammar grammar, List<String> word, Budget budget) {
    return new Parse(grammar, word, budget);
  }

  /** Fills a column, and begins the next with the items that read the terminal at an index. */
  private Column close(Column column, int at, int terminal) {
    Column next = new Column();
    for (int i = 0; i < column.items.size(); i++) {
      Entry item = column.items.get(i);
      Rule rule = Objects.requireNonNull(item.rule);
      if (item.dot == rule.right().size()) {
        complete(item, rule.left(), column);
        continue;
      }
      int symbol = rule.right().get(item.dot);
      if (Grammar.isVariable(symbol)) {
        waitingFor(symbol, column, at).add(item);
        Entry empty = column.matched.get(new Key(symbol, at));
        if (empty != null) {
          advance(item, empty, column);
        }
      } else if (~symbol == terminal) {
        advance(item, null, next);
      }
    }
    column.bySlot.clear();
    return next;
  }

  private List<Entry> waitingFor(int variable, Column column, int at) {
    List<Entry> waiting = column.waiting.get(variable);
    if (waiting == null) {
      waiting = new ArrayList<>();
      column.waiting.put(variable, waiting);
      int slot = firstSlots[variable];
      for (Rule rule : grammar.rulesOf(variable)) {
        budget.spend(STEPS_FOR_AN_ITEM);
        column.items.add(new Entry(rule, 0, at, slot));
        slot += rule.right().size() + 1;
      }
    }
    return waiting;
  }

  private void complete(Entry item, int variable, Column column) {
    Key key = new Key(variable, item.origin);
    Entry whole = column.matched.get(key);
    if (whole == null) {
      budget.spend(STEPS_FOR_AN_ITEM);
      whole = new Entry(null, 0, item.origin, 0);
      column.matched.put(key, whole);
      for (Entry waiting : columns.get(item.origin).waiting.getOrDefault(variable, List.of())) {
        advance(waiting, whole, column);
      }
    }
    whole.explain(new Reason(item, null));
  }

  private void advance(Entry item, @Nullable Entry over, Column column) {
    Key key = new Key(item.slot + 1, item.origin);
    Entry longer = column.bySlot.get(key);
    budget.spend(longer == null ? 2 * STEPS_FOR_AN_ITEM : 1);
    if (longer == null) {
      longer = new Entry(item.rule, item.dot + 1, item.origin, item.slot + 1);
      column.bySlot.put(key, longer);
      column.items.add(longer);
    }
    longer.explain(new Reason(item, over));
  }

  public boolean accepts() {
    return root(length) != null;
  }

  /** The length of the word's longest prefix that begins some word of the language; or 0. */
  public int viable() {
    return Math.max(0, columns.size() - 1);
  }

  /** The terminals that may follow the {@link #viable} prefix, in the alphabet's order. */
  public List<String> expected() {
    List<Integer> next = new ArrayList<>();
    for (Entry item : columns.isEmpty() ? List.<Entry>of() : columns.get(viable()).items) {
      Objects.requireNonNull(item.rule).right().stream()
          .skip(item.dot)
          .limit(1)
          .filter(symbol -> !Grammar.isVariable(symbol))
          .forEach(symbol -> next.add(~symbol));
    }
    return next.stream().filter(Unseen.values()).sorted().map(grammar.alphabet()::symbol).toList();
  }

  /** Whether the language has no word at all. */
  public boolean isHopeless() {
    return columns.isEmpty();
  }

  /** A tree of the word's first so many symbols, if they are a word of the language. */
  public Optional<ParseTree> tree(int prefix) {
    return Optional.ofNullable(root(prefix)).map(root -> walk(root, false));
  }

  /** No tree, the word's only tree, or two of its trees. */
  public List<ParseTree> trees() {
    Entry root = root(length);
    return root == null
        ? List.of()
        : Stream.of(walk(root, false), walk(root, true)).filter(Unseen.values()).toList();
  }

  private @Nullable Entry root(int end) {
    return end < columns.size() ? columns.get(end).matched.get(new Key(grammar.start(), 0)) : null;
  }

  /** Follows first reasons; to find another tree, it takes the first second one that it meets. */
  private ParseTree walk(Entry root, boolean another) {
    List<Rule> rules = new ArrayList<>();
    Deque<Entry> pending = new ArrayDeque<>(List.of(root));
    boolean mayTurn = another;
    while (!pending.isEmpty()) {
      budget.spend(STEPS_FOR_A_NODE);
      Entry entry = pending.pop();
      Reason reason = mayTurn && entry.second != null ? entry.second : entry.first;
      mayTurn &= entry.second == null;
      if (reason == null) {
        rules.add(Objects.requireNonNull(entry.rule));
      } else {
        Optional.ofNullable(reason.last).ifPresent(pending::push);
        pending.push(reason.before);
      }
    }
    return new ParseTree(grammar, rules);
  }
}
