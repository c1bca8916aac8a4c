package dev.nerode.kind.regular.regex;

import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.text.Alphabet;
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

    int token() {
      return -ordinal();
    }
  }

  private static final Kind[] KINDS = Kind.values();

  public static final Regex EMPTY_WORD = new Regex(new int[] {Kind.EMPTY_WORD.token()});
  public static final Regex EMPTY_SET = new Regex(new int[] {Kind.EMPTY_SET.token()});

  /** A code point for a symbol, else the negative {@link Kind#token}. */
  private final int[] postfix;

  Regex(int[] postfix) {
    this.postfix = postfix;
  }

  /** The expression of one symbol. */
  public static Regex symbol(int codePoint) {
    return new Regex(new int[] {codePoint});
  }

  /** The expression of one word. */
  public static Regex word(String word) {
    return concat(Arrays.stream(Alphabet.codePoints(word)).mapToObj(Regex::symbol).toList());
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
    IntList tokens = new IntList();
    for (int i = 0; i < parts.size(); i++) {
      Arrays.stream(parts.get(i).postfix).forEach(tokens::add);
      if (i > 0) {
        tokens.add(operator.token());
      }
    }
    return new Regex(tokens.toArray());
  }

  /** This expression under a star, plus or question mark. */
  public Regex under(Kind unary) {
    int[] tokens = Arrays.copyOf(postfix, postfix.length + 1);
    tokens[postfix.length] = unary.token();
    return new Regex(tokens);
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
    return postfix[node] >= 0 ? Kind.SYMBOL : KINDS[-postfix[node]];
  }

  /** The symbol of a {@link Kind#SYMBOL} node. */
  public int codePoint(int node) {
    return postfix[node];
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
    int[] tokens = Arrays.copyOf(postfix, from + replacement.size() + after);
    System.arraycopy(replacement.postfix, 0, tokens, from, replacement.size());
    System.arraycopy(postfix, node + 1, tokens, from + replacement.size(), after);
    return new Regex(tokens);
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
    int[] symbols = Arrays.stream(postfix).filter(token -> token >= 0).toArray();
    return Alphabet.of(new String(symbols, 0, symbols.length)).sorted();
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
