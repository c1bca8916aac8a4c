package dev.nerode.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Distinct symbols in a fixed order, which decides which of two equally long words comes first.
 *
 * <p>A symbol is one character, or a name of several such as {@code coin}. A word is a string as it
 * is shown: where some symbol has a name, one space parts each symbol from the next, and otherwise
 * nothing does. Only this class takes words apart and puts them together.
 */
public final class Alphabet {
  public static final Alphabet EMPTY = of(List.of());

  private final List<String> symbols;
  private final Map<String, Integer> indices = new HashMap<>();
  private final boolean hasNames;

  private Alphabet(List<String> listed) {
    List<String> distinct = new ArrayList<>();
    boolean named = false;
    for (String symbol : listed) {
      if (indices.putIfAbsent(symbol, distinct.size()) == null) {
        distinct.add(symbol);
        named |= isName(symbol);
      }
    }
    symbols = List.copyOf(distinct);
    hasNames = named;
  }

  /** The symbols, in order of first appearance. None may be empty, and no name may hold a space. */
  public static Alphabet of(List<String> symbols) {
    return new Alphabet(symbols);
  }

  /** The characters of {@code symbols}, in order of first appearance. */
  public static Alphabet of(String symbols) {
    return of(characters(symbols));
  }

  /** Whether a symbol has several characters. */
  public static boolean isName(String symbol) {
    return symbol.codePointCount(0, symbol.length()) > 1;
  }

  /** The characters of a text, one by one. */
  public static int[] codePoints(String text) {
    int[] codePoints = new int[text.codePointCount(0, text.length())];
    for (int i = 0, at = 0; i < codePoints.length; i++) {
      codePoints[i] = text.codePointAt(at);
      at += Character.charCount(codePoints[i]);
    }
    return codePoints;
  }

  /** The text of one character. */
  public static String text(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  private static List<String> characters(String text) {
    List<String> characters = new ArrayList<>(text.length());
    for (int codePoint : codePoints(text)) {
      characters.add(text(codePoint));
    }
    return characters;
  }

  /** Whether some symbol has several characters, so that spaces part the symbols of a word. */
  public boolean hasNames() {
    return hasNames;
  }

  /** A word's symbols, whether or not they are here. */
  public List<String> split(String word) {
    if (!hasNames) {
      return characters(word);
    }
    List<String> parts = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= word.length(); at++) {
      if (at == word.length() || word.charAt(at) == ' ') {
        if (at > start) {
          parts.add(word.substring(start, at));
        }
        start = at + 1;
      }
    }
    return parts;
  }

  /** The word of these symbols. */
  public String join(List<String> symbols) {
    return String.join(hasNames ? " " : "", symbols);
  }

  /** The same symbols in code point order. */
  public Alphabet sorted() {
    List<String> ordered = new ArrayList<>(symbols);
    ordered.sort(Alphabet::compare);
    return of(ordered);
  }

  private static int compare(String first, String second) {
    int[] left = codePoints(first);
    int[] right = codePoints(second);
    for (int i = 0; i < left.length && i < right.length; i++) {
      if (left[i] != right[i]) {
        return left[i] - right[i];
      }
    }
    return left.length - right.length;
  }

  /** These symbols, followed by the other's that are new, in code point order. */
  public Alphabet with(Alphabet other) {
    Alphabet added = other.without(this);
    if (added.size() == 0) {
      return this;
    }
    List<String> all = new ArrayList<>(symbols);
    all.addAll(added.sorted().symbols);
    return of(all);
  }

  /** These symbols but for the other's. */
  public Alphabet without(Alphabet other) {
    return of(symbols.stream().filter(symbol -> !other.contains(symbol)).toList());
  }

  public int size() {
    return symbols.size();
  }

  /** The code point of the symbol at an index. */
  public int codePoint(int index) {
    return symbols.get(index).codePointAt(0);
  }

  /** The symbol at an index, which is also a word. */
  public String symbol(int index) {
    return symbols.get(index);
  }

  public List<String> symbols() {
    return symbols;
  }

  /** The word of all symbols. */
  public String joined() {
    return join(symbols);
  }

  /** The symbol's index, or -1. */
  public int indexOf(String symbol) {
    return indices.getOrDefault(symbol, -1);
  }

  /** The index of the symbol of one character, or -1. */
  public int indexOf(int codePoint) {
    return indexOf(text(codePoint));
  }

  public boolean contains(String symbol) {
    return indices.containsKey(symbol);
  }

  public boolean contains(int codePoint) {
    return codePoint >= 0 && contains(text(codePoint));
  }

  /** Whether every symbol of the word is here. */
  public boolean spells(String word) {
    return split(word).stream().allMatch(this::contains);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof Alphabet that && symbols.equals(that.symbols));
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  /** "{0, 1}". */
  @Override
  public String toString() {
    return "{" + String.join(", ", symbols) + "}";
  }
}
