package dev.nerode.kind.contextfree.read;

import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Cuts what a transition pops or pushes into symbols, and knows the fields that may mean something
 * else.
 */
final class StackSymbols {
  private static final List<String> NOTHING =
      List.of(
          "e", "-", "–", "_", "&", "^", "∅", "ø", "€", "empty", "null", "nil", "none", "''",
          "\"\"");
  private static final List<String> ORDERS =
      List.of(
          "push", "pop", "any", "anything", "top", "nop", "noop", "same", "keep", "or", "nothing");
  private static final int LONGEST_NAME = 60;

  private final Alphabet input;
  private final boolean literal;
  private final boolean hasExercise;

  /** The symbols that are known by name, of which the longest match counts. */
  private final Set<String> named = new HashSet<>();

  private final int longest;

  /** The characters that are pushed together with others. */
  private final Set<String> stacked = new HashSet<>();

  /**
   * Takes what each transition reads, pops and pushes, as typed. With {@code literal} they are
   * JFLAP's.
   */
  StackSymbols(
      List<List<String>> triples,
      StackParts parts,
      Alphabet input,
      boolean literal,
      boolean hasExercise) {
    this.input = input;
    this.literal = literal;
    this.hasExercise = hasExercise;
    named.addAll(input.symbols());
    parts.symbols().forEach(symbol -> named.add(plain(symbol)));
    Stream.concat(parts.bottom().stream(), triples.stream().map(triple -> triple.get(1)))
        .map(this::plain)
        .filter(pop -> !literal && isOneName(pop))
        .forEach(named::add);
    longest = Math.min(LONGEST_NAME, named.stream().mapToInt(String::length).max().orElse(1));
    for (List<String> triple : triples) {
      String push = triple.get(2);
      if (push.length() > 1 && !isSignOfNothing(push)) {
        stacked.addAll(Alphabet.of(push).symbols());
      }
    }
    // An E that one transition pushes and another pops is a symbol, unless it is read as well.
    if (Stream.of(0, 1, 2)
        .allMatch(
            field ->
                triples.stream().anyMatch(triple -> triple.get(field).equals("E"))
                    == (field > 0))) {
      stacked.add("E");
    }
  }

  private static boolean isSignOfNothing(String text) {
    return NOTHING.contains(text.toLowerCase(Locale.ROOT))
        || Notation.EMPTY_WORD_SPELLINGS.contains(text);
  }

  /** Z0, X' or a word such as "bottom". */
  private static boolean isOneName(String text) {
    return text.length() > 1
        && !isSignOfNothing(text)
        && (text.equalsIgnoreCase("zo")
            || (Character.isLetter(text.charAt(0))
                && text.chars().skip(1).allMatch(c -> Character.isDigit(c) || c == '\''))
            || (text.length() > 3 && text.chars().skip(1).allMatch(Character::isLowerCase)));
  }

  /** Whether it is a spelling of ε, and no symbol. */
  boolean isEmptySign(String symbol) {
    return Notation.EMPTY_WORD_SPELLINGS.contains(symbol) && !named.contains(symbol);
  }

  /**
   * Whether a whole field stands for nothing. On the stack, a sign that is pushed with others does
   * not.
   */
  boolean isNothing(String text, boolean onStack) {
    boolean mayBeSign = hasExercise || (!literal && (text.length() > 1 || text.equals("e")));
    return text.isEmpty()
        || (!input.spells(text)
            && !named.contains(text)
            && (isEmptySign(text)
                || (mayBeSign && isSignOfNothing(text) && !(onStack && stacked.contains(text)))));
  }

  /** Z_0 and Z₀ are Z0, and a full stop ends the sentence. */
  private String plain(String typed) {
    if (literal) {
      return typed;
    }
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < typed.length(); at++) {
      char c = typed.charAt(at);
      boolean isLast = at + 1 == typed.length();
      if (at == 0
          || !(isLast
              ? c == '.' && !input.uses(c)
              : c == '_' && Character.isDigit(typed.charAt(at + 1)))) {
        text.append(c >= '₀' && c <= '₉' ? (char) (c - '₀' + '0') : c);
      }
    }
    return Notation.trimmed(text.toString());
  }

  /** The symbols of a field, the top first. */
  List<String> in(String typed) {
    String text = Separator.unquoted(plain(typed));
    List<String> symbols = new ArrayList<>();
    for (int at = isNothing(text, true) ? text.length() : 0; at < text.length(); ) {
      int least = text.offsetByCodePoints(at, 1);
      int end = Math.max(least, Math.min(text.length(), at + longest));
      while (end > least && !named.contains(text.substring(at, end))) {
        end--;
      }
      String symbol = text.substring(at, end);
      if (!isEmptySign(symbol) && (!symbol.isBlank() || (literal && !hasExercise))) {
        symbols.add(symbol);
      }
      at = end;
    }
    return symbols;
  }

  /**
   * Picks out the fields that may be more than symbols: with words in them, a sign that nothing
   * pops, or a typed symbol that the stack never holds and that may stand for any.
   */
  Predicate<String> doubtfulIn(List<Move> moves, List<String> bottom) {
    Set<String> held = Pda.held(moves, bottom);
    Set<String> popped = new HashSet<>(bottom);
    moves.forEach(move -> popped.addAll(move.pop()));
    // JFLAP runs any sign as a symbol, so there only what its users take for a wildcard is doubted.
    Predicate<String> isOdd =
        symbol ->
            !Pda.looksLikeBottom(symbol)
                && !input.contains(symbol)
                && (popped.contains(symbol)
                    ? !held.contains(symbol) && (!literal || "*?~".contains(symbol))
                    : !literal
                        && !named.contains(symbol)
                        && !Character.isLetterOrDigit(symbol.charAt(0)));
    return field ->
        (Words.hasAny(field, ORDERS) && !named.contains(field))
            || in(field).stream().anyMatch(isOdd);
  }
}
