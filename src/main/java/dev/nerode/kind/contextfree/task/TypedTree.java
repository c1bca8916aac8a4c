package dev.nerode.kind.contextfree.task;

import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** A parse tree in brackets, as in S[a S[ε] b], [S a [S ε] b] or S(a S(ε) b). */
final class TypedTree {
  private final GrammarTask task;
  private final TypedLines typed;

  /** For each variable that has brackets, in the order typed: its children. */
  private final List<List<Node>> children = new ArrayList<>();

  /** A symbol, and the index of its children; -1 for a leaf. */
  private record Node(int symbol, int children) {}

  private final List<Node> roots = new ArrayList<>();

  TypedTree(GrammarTask task, TypedLines typed) {
    this.task = task;
    this.typed = typed;
    StringBuilder text = new StringBuilder();
    for (TypedLines.Line line : typed.lines()) {
      if (task.form(task.unlabelled(line.text()).replaceAll("[\\[\\](),']", " ")).isPresent()
          || line.text().contains("[")) {
        text.append(task.unlabelled(line.text()).replace("\\Tree", "")).append(' ');
      } else {
        task.skip(line, typed);
      }
    }
    boolean isRound = text.indexOf("[") < 0 && !task.grammar.alphabet().contains("(");
    read(
        Notation.trimmed(
            isRound ? text.toString().replace('(', '[').replace(')', ']') : text.toString()));
  }

  private void read(String text) {
    boolean labelsInside = text.startsWith("[");
    Deque<List<Node>> open = new ArrayDeque<>(List.of(roots));
    boolean awaitsLabel = false;
    for (int from = 0, at = 0; at <= text.length(); at++) {
      boolean isQuoted =
          at > 0
              && text.startsWith("'", at - 1)
              && text.startsWith("'", at + 1)
              && task.grammar.alphabet().uses(text.charAt(at));
      if (at < text.length() && (isQuoted || "[]".indexOf(text.charAt(at)) < 0)) {
        continue;
      }
      List<Integer> symbols = symbols(text.substring(from, at));
      if (awaitsLabel
          && text.startsWith("]", at)
          && symbols.size() < 2
          && symbols.stream().noneMatch(Grammar::isVariable)
          && from < at) {
        // LaTeX's forest puts a leaf in brackets too.
        symbols.forEach(symbol -> open.element().add(new Node(symbol, -1)));
        awaitsLabel = false;
        from = at + 1;
        continue;
      }
      for (int symbol : symbols) {
        open.element().add(new Node(symbol, -1));
        if (awaitsLabel) {
          branch(open);
          awaitsLabel = false;
        }
      }
      from = at + 1;
      if (text.startsWith("]", at) && open.size() > 1 && !awaitsLabel) {
        open.pop();
      } else if (text.startsWith("[", at) && labelsInside && !awaitsLabel) {
        awaitsLabel = true;
      } else if (text.startsWith("[", at) && !labelsInside) {
        branch(open);
      } else if (at < text.length() || open.size() > 1 || roots.size() != 1) {
        throw typed.unclear("The text is not one tree, or its brackets do not match.");
      }
    }
  }

  /** Opens the children of the last symbol. */
  private void branch(Deque<List<Node>> open) {
    List<Node> siblings = open.element();
    Node last = siblings.isEmpty() ? null : siblings.get(siblings.size() - 1);
    if (last == null || last.children >= 0 || !Grammar.isVariable(last.symbol)) {
      throw typed.unclear("A bracket opens after something that is no variable.");
    }
    siblings.set(siblings.size() - 1, new Node(last.symbol, children.size()));
    children.add(new ArrayList<>());
    open.push(children.get(children.size() - 1));
  }

  private List<Integer> symbols(String text) {
    String bare = text.replace("'['", "[").replace("']'", "]");
    return task.form(bare)
        .or(() -> Optional.of(List.<Integer>of()).filter(none -> bare.strip().equals("e")))
        .or(() -> task.form(bare.replace(',', ' ').replace('.', ' ')))
        .orElseThrow(
            () ->
                typed.unclear(
                    Notation.quoted(text.strip()) + " is not made of the grammar's symbols."));
  }

  /** The forms of its leftmost derivation, up to the first variable that has no children. */
  List<List<Integer>> forms() {
    List<Node> form = new ArrayList<>(roots);
    List<List<Integer>> forms = new ArrayList<>(List.of(List.of(roots.get(0).symbol)));
    for (int at = 0;
        at < form.size() && (form.get(at).children >= 0 || form.get(at).symbol < 0); ) {
      if (form.get(at).children < 0) {
        at++;
      } else {
        form.addAll(at, children.get(form.remove(at).children));
        forms.add(form.stream().map(Node::symbol).toList());
      }
    }
    return forms;
  }
}
