package dev.nerode.kind.contextfree.grammar;

import dev.nerode.graph.Tree;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A parse tree from the start variable.
 *
 * @param rules those of its leftmost derivation, in order
 */
public record ParseTree(Grammar grammar, List<Rule> rules) {
  private static final int FORMS_AT_EACH_END = 6;

  /** The forms of the leftmost derivation, from the start variable to the word. */
  public List<List<Integer>> forms() {
    List<Integer> form = new ArrayList<>(List.of(grammar.start()));
    List<List<Integer>> forms = new ArrayList<>(List.of(List.copyOf(form)));
    int at = 0;
    for (Rule rule : rules) {
      while (!Grammar.isVariable(form.get(at))) {
        at++;
      }
      form.remove(at);
      form.addAll(at, rule.right());
      forms.add(List.copyOf(form));
    }
    return forms;
  }

  /** "S ⇒ aSb ⇒ ab", without the middle of a long derivation. */
  public String derivation() {
    List<String> shown =
        new ArrayList<>(forms().stream().map(grammar::text).map(Notation::shortened).toList());
    if (shown.size() > 2 * FORMS_AT_EACH_END + 1) {
      shown.subList(FORMS_AT_EACH_END, shown.size() - FORMS_AT_EACH_END).clear();
      shown.add(FORMS_AT_EACH_END, "…");
    }
    return String.join(" ⇒ ", shown);
  }

  /** As it is drawn, with a leaf ε for each empty rule. */
  public Tree tree() {
    record Pending(int symbol, int depth) {}
    List<Tree.Node> nodes = new ArrayList<>();
    Deque<Pending> pending = new ArrayDeque<>(List.of(new Pending(grammar.start(), 0)));
    int used = 0;
    while (!pending.isEmpty()) {
      Pending next = pending.pop();
      nodes.add(new Tree.Node(grammar.name(next.symbol), next.depth));
      if (Grammar.isVariable(next.symbol)) {
        List<Integer> right = rules.get(used++).right();
        if (right.isEmpty()) {
          nodes.add(new Tree.Node(Notation.EMPTY_WORD, next.depth + 1));
        }
        for (int i = right.size() - 1; i >= 0; i--) {
          pending.push(new Pending(right.get(i), next.depth + 1));
        }
      }
    }
    return new Tree(nodes);
  }
}
