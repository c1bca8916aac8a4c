package dev.nerode.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Distinct symbols in a fixed order, which decides which of two equally long words comes first. */
public final class Alphabet {
  public static final Alphabet EMPTY = of("");

  private final int[] symbols;
  private final Map<Integer, Integer> indices = new HashMap<>();

  private Alphabet(int[] codePoints) {
    int[] distinct = new int[codePoints.length];
    for (int codePoint : codePoints) {
      if (!indices.containsKey(codePoint)) {
        distinct[indices.size()] = codePoint;
        indices.put(codePoint, indices.size());
      }
    }
    symbols = Arrays.copyOf(distinct, indices.size());
  }

  /** The characters of {@code symbols}, in order of first appearance. */
  public static Alphabet of(String symbols) {
    return new Alphabet(codePoints(symbols));
  }

  /** The symbols of a word, one by one. */
  public static int[] codePoints(String word) {
    int[] codePoints = new int[word.codePointCount(0, word.length())];
    for (int i = 0, at = 0; i < codePoints.length; i++) {
      codePoints[i] = word.codePointAt(at);
      at += Character.charCount(codePoints[i]);
    }
    return codePoints;
  }

  /** The word of one symbol. */
  public static String text(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  /** The same symbols in code point order. */
  public Alphabet sorted() {
    int[] ordered = symbols.clone();
    Arrays.sort(ordered);
    return new Alphabet(ordered);
  }

  /** These symbols, followed by the other's that are new, in code point order. */
  public Alphabet with(Alphabet other) {
    return other.without(this).size() == 0 ? this : of(joined() + other.sorted().joined());
  }

  /** These symbols but for the other's. */
  public Alphabet without(Alphabet other) {
    return new Alphabet(Arrays.stream(symbols).filter(symbol -> !other.contains(symbol)).toArray());
  }

  public int size() {
    return symbols.length;
  }

  /** The code point of the symbol at an index. */
  public int codePoint(int index) {
    return symbols[index];
  }

  /** The symbol at an index, as a word. */
  public String symbol(int index) {
    return text(symbols[index]);
  }

  /** Every symbol, as a word. */
  public List<String> symbols() {
    return Arrays.stream(symbols).mapToObj(Alphabet::text).toList();
  }

  /** All symbols in one string, which {@link #of} reads back. */
  public String joined() {
    return new String(symbols, 0, symbols.length);
  }

  /** The symbol's index, or -1. */
  public int indexOf(int codePoint) {
    return indices.getOrDefault(codePoint, -1);
  }

  public boolean contains(int codePoint) {
    return indices.containsKey(codePoint);
  }

  /** Whether every symbol of the word is here. */
  public boolean spells(String word) {
    return Arrays.stream(codePoints(word)).allMatch(this::contains);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Alphabet that && Arrays.equals(symbols, that.symbols));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(symbols);
  }

  /** "{0, 1}". */
  @Override
  public String toString() {
    return "{" + String.join(", ", symbols()) + "}";
  }
}
