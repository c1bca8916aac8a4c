package dev.nerode.kind.regular.textbook;

import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.step.Working;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** From an infix expression to its postfix form, with an operator stack. */
final class Postfix {
  private static final String CONCAT = "·";
  private static final String UNION = "|";
  private static final String OPEN = "(";
  private static final String CLOSE = ")";

  private Postfix() {}

  /** A node's own sign. A symbol that looks like an operator has a backslash. */
  static String sign(Regex regex, int node) {
    return switch (regex.kind(node)) {
      case SYMBOL -> regex.subtree(node).toString();
      case EMPTY_WORD -> Notation.EMPTY_WORD;
      case EMPTY_SET -> Notation.EMPTY_SET;
      case STAR -> "*";
      case PLUS -> "⁺";
      case OPTIONAL -> "?";
      case CONCAT -> CONCAT;
      case UNION -> UNION;
    };
  }

  /** Writes the stack and the output after each token, and returns the postfix form. */
  static List<String> explain(Regex regex, Working working) {
    List<String> infix = infix(regex);
    String space = regex.alphabet().hasNames() ? " " : "";
    working.heading("Infix to postfix");
    working.say(
        "Write each concatenation as `"
            + CONCAT
            + "`, which binds more tightly than `"
            + UNION
            + "`:");
    working.listing(List.of(String.join(space, infix)));
    working.table("token", "stack", "output");
    List<String> stack = new ArrayList<>();
    List<String> output = new ArrayList<>();
    for (String token : infix) {
      switch (token) {
        case OPEN -> stack.add(token);
        case CLOSE -> {
          popWhileBinding(UNION, stack, output);
          stack.remove(stack.size() - 1);
        }
        case CONCAT, UNION -> {
          popWhileBinding(token, stack, output);
          stack.add(token);
        }
        // A star binds most tightly and follows its operand already, so it never waits.
        default -> output.add(token);
      }
      working.row(token, String.join(space, stack), String.join(space, output));
    }
    popWhileBinding(UNION, stack, output);
    working.row("end", "", String.join(space, output));
    working.say("The postfix form is:");
    working.listing(List.of(String.join(space, output)));
    return output;
  }

  /** Moves to the output the operators that bind at least as tightly as {@code operator}. */
  private static void popWhileBinding(String operator, List<String> stack, List<String> output) {
    while (!stack.isEmpty() && List.of(CONCAT, operator).contains(stack.get(stack.size() - 1))) {
      output.add(stack.remove(stack.size() - 1));
    }
  }

  /**
   * The tokens with explicit concatenation, bracketed so that they group exactly as the tree does.
   */
  private static List<String> infix(Regex regex) {
    record Pending(int node, String text) {}
    List<String> tokens = new ArrayList<>();
    List<Pending> pending = new ArrayList<>(List.of(new Pending(regex.size() - 1, "")));
    int[] firstNodes = firstNodes(regex);
    while (!pending.isEmpty()) {
      Pending next = pending.remove(pending.size() - 1);
      int node = next.node();
      if (!next.text().isEmpty() || regex.kind(node).arity() == 0) {
        tokens.add(next.text().isEmpty() ? sign(regex, node) : next.text());
        continue;
      }
      boolean binary = regex.kind(node).arity() == 2;
      for (int operand :
          binary ? new int[] {node - 1, firstNodes[node - 1] - 1} : new int[] {node - 1}) {
        boolean right = binary && operand == node - 1;
        if (!right) {
          pending.add(new Pending(node, sign(regex, node)));
        }
        boolean bracketed =
            binding(regex.kind(operand)) < binding(regex.kind(node)) + (right ? 1 : 0);
        Pending inner = new Pending(operand, "");
        pending.addAll(
            bracketed
                ? List.of(new Pending(node, CLOSE), inner, new Pending(node, OPEN))
                : List.of(inner));
      }
    }
    return tokens;
  }

  /** For each node, where its subtree begins. */
  private static int[] firstNodes(Regex regex) {
    int[] first = new int[regex.size()];
    for (int node = 0; node < first.length; node++) {
      first[node] = node;
      for (int i = 0; i < regex.kind(node).arity(); i++) {
        first[node] = first[first[node] - 1];
      }
    }
    return first;
  }

  private static int binding(Regex.Kind kind) {
    return kind == Regex.Kind.UNION ? 0 : kind == Regex.Kind.CONCAT ? 1 : 2;
  }
}
