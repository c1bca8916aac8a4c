package dev.nerode.kind.regular.regex;

import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The syntax tree of a regular expression, kept flat in postfix order so that no walk recurses. A
 * node is an index; its operands come before it, and the root is last.
 */
public final class Regex {
  /** What a node is. */
  public enum Kind {
    SYMBOL(0),
    EMPTY_WORD(0),
    EMPTY_SET(0),
    STAR(1),
    /** One or more. */
    PLUS(1),
    OPTIONAL(1),
    CONCAT(2),
    UNION(2);

    private final int arity;

    Kind(int arity) {
      this.arity = arity;
    }

    /** How many operands it takes. */
    public int arity() {
      return arity;
    }
  }

  /**
   * One node of the tree.
   *
   * @param symbol "" but for a {@link Kind#SYMBOL}
   * @param names the alphabet that the symbol is in or beside, if that has names; else empty
   */
  record Node(Kind kind, String symbol, Alphabet names) {
    /** A node that is no symbol. */
    static Node of(Kind kind) {
      return new Node(kind, "", Alphabet.EMPTY);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Node that && kind == that.kind && symbol.equals(that.symbol);
    }

    @Override
    public int hashCode() {
      return 31 * symbol.hashCode() + kind.ordinal();
    }
  }

  public static final Regex EMPTY_WORD = new Regex(Node.of(Kind.EMPTY_WORD));
  public static final Regex EMPTY_SET = new Regex(Node.of(Kind.EMPTY_SET));

  private final Node[] postfix;

  private Regex(Node... postfix) {
    this.postfix = postfix;
  }

  static Regex of(List<Node> postfix) {
    return new Regex(postfix.toArray(new Node[0]));
  }

  /** The expression of one word, whose symbols need not be in the alphabet that splits it. */
  public static Regex word(String word, Alphabet alphabet) {
    List<Regex> symbols = new ArrayList<>();
    for (String symbol : alphabet.split(word)) {
      symbols.add(symbol(symbol, alphabet));
    }
    return concat(symbols);
  }

  /** The expression of one symbol, in or beside an alphabet. */
  public static Regex symbol(String symbol, Alphabet alphabet) {
    return new Regex(
        new Node(Kind.SYMBOL, symbol, alphabet.hasNames() ? alphabet : Alphabet.EMPTY));
  }

  /** The parts one after another, grouped to the left; ε if there are none. */
  public static Regex concat(List<Regex> parts) {
    return parts.isEmpty() ? EMPTY_WORD : joined(parts, Kind.CONCAT);
  }

  /** Any of the parts, grouped to the left; ∅ if there are none. */
  public static Regex union(List<Regex> parts) {
    return parts.isEmpty() ? EMPTY_SET : joined(parts, Kind.UNION);
  }

  private static Regex joined(List<Regex> parts, Kind operator) {
    int size = parts.size() - 1;
    for (Regex part : parts) {
      size += part.size();
    }
    Node[] nodes = new Node[size];
    Node sign = Node.of(operator);
    for (int i = 0, at = 0; i < parts.size(); i++) {
      Node[] part = parts.get(i).postfix;
      System.arraycopy(part, 0, nodes, at, part.length);
      at += part.length;
      if (i > 0) {
        nodes[at++] = sign;
      }
    }
    return new Regex(nodes);
  }

  /** This expression under a star, plus or question mark. */
  public Regex under(Kind unary) {
    Node[] nodes = Arrays.copyOf(postfix, postfix.length + 1);
    nodes[postfix.length] = Node.of(unary);
    return new Regex(nodes);
  }

  /** The number of nodes. */
  public int size() {
    return postfix.length;
  }

  /** The root's kind. */
  public Kind kind() {
    return kind(size() - 1);
  }

  public Kind kind(int node) {
    return postfix[node].kind();
  }

  /** The symbol of a {@link Kind#SYMBOL} node. */
  public String symbolAt(int node) {
    return postfix[node].symbol();
  }

  Node node(int node) {
    return postfix[node];
  }

  /** The alphabet with names that it is over, even if it uses none of them; else the empty one. */
  Alphabet names() {
    return Arrays.stream(postfix)
        .map(Node::names)
        .filter(Alphabet::hasNames)
        .findFirst()
        .orElse(Alphabet.EMPTY);
  }

  /** An alphabet that has its {@link #symbols}, and splits words as they are meant. */
  public Alphabet alphabet() {
    return names().with(symbols());
  }

  /** The root's operands, left to right. */
  public List<Regex> operands() {
    int last = size() - 2;
    return switch (kind().arity()) {
      case 0 -> List.of();
      case 1 -> List.of(subtree(last));
      default -> List.of(subtree(firstNodeOf(last) - 1), subtree(last));
    };
  }

  /** The expression whose root is {@code node}. */
  public Regex subtree(int node) {
    return new Regex(Arrays.copyOfRange(postfix, firstNodeOf(node), node + 1));
  }

  /** This expression with another in place of the subtree at {@code node}. */
  public Regex replacing(int node, Regex replacement) {
    int from = firstNodeOf(node);
    int after = size() - node - 1;
    Node[] nodes = Arrays.copyOf(postfix, from + replacement.size() + after);
    System.arraycopy(replacement.postfix, 0, nodes, from, replacement.size());
    System.arraycopy(postfix, node + 1, nodes, from + replacement.size(), after);
    return new Regex(nodes);
  }

  /** The leftmost leaf of the subtree at {@code node}. */
  public int firstNodeOf(int node) {
    int first = node;
    for (int missing = kind(node).arity(); missing > 0; ) {
      missing += kind(--first).arity() - 1;
    }
    return first;
  }

  /** The symbols that occur, in code point order. */
  public Alphabet symbols() {
    List<String> symbols =
        Arrays.stream(postfix)
            .filter(node -> node.kind() == Kind.SYMBOL)
            .map(Node::symbol)
            .toList();
    return Alphabet.of(symbols).sorted();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Regex that && Arrays.equals(postfix, that.postfix);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(postfix);
  }

  /** The expression with {@code |} for union, in a form that reads back under every setting. */
  @Override
  public String toString() {
    return RegexPrinter.print(this);
  }
}
