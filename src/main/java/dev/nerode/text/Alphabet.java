package dev.nerode.text;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** The symbols of most words, made once so that splitting a word creates no strings. */
  private static final String[] ASCII = new String[0x80];

  static {
    Arrays.setAll(ASCII, c -> String.valueOf((char) c));
  }

  private final List<String> symbols;
  private final Map<String, Integer> indices = new HashMap<>();
  private final boolean hasNames;

  /** The length of the longest symbol's string. */
  private final int longest;

  private Alphabet(List<String> listed) {
    List<String> distinct = new ArrayList<>();
    boolean named = false;
    int most = 0;
    for (String symbol : listed) {
      if (indices.putIfAbsent(symbol, distinct.size()) == null) {
        distinct.add(symbol);
        named |= isName(symbol);
        most = Math.max(most, symbol.length());
      }
    }
    symbols = List.copyOf(distinct);
    hasNames = named;
    longest = most;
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
    return codePoint < ASCII.length ? ASCII[codePoint] : new String(Character.toChars(codePoint));
  }

  private static List<String> characters(String text) {
    List<String> characters = new ArrayList<>(text.length());
    for (int at = 0; at < text.length(); ) {
      String character = text(text.codePointAt(at));
      characters.add(character);
      at += character.length();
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

  /** The word of these symbols, or of these words one after another. */
  public String join(List<String> parts) {
    StringBuilder word = new StringBuilder();
    for (String part : parts) {
      word.append(hasNames && word.length() > 0 && !part.isEmpty() ? " " : "").append(part);
    }
    return word.toString();
  }

  /** One word followed by another. */
  public String join(String first, String second) {
    return join(List.of(first, second));
  }

  /** How many symbols a word has. */
  public int length(String word) {
    return hasNames ? split(word).size() : word.codePointCount(0, word.length());
  }

  /**
   * Where the rest of a word begins after reading {@code part} from a position, or -1 if the word
   * does not go on so. Positions are offsets into the string, from 0 to its length.
   */
  public int after(String word, int position, String part) {
    int end = position + part.length();
    if (!word.startsWith(part, position)) {
      return -1;
    } else if (!hasNames || part.isEmpty()) {
      return end;
    } else if (position > 0 && word.charAt(position - 1) != ' ') {
      return -1;
    }
    return end == word.length() ? end : word.charAt(end) == ' ' ? end + 1 : -1;
  }

  /**
   * The word that typed text stands for. Any white space parts names, and it may be left out where
   * that leaves one {@link #readings reading}. What has none, or several, stays a foreign symbol.
   */
  public String word(String typed) {
    if (!hasNames) {
      return typed;
    }
    List<String> parts = new ArrayList<>();
    for (String piece : split(Notation.singleSpaced(typed))) {
      List<List<String>> readings = readings(piece);
      parts.addAll(readings.size() == 1 ? readings.get(0) : List.of(piece));
    }
    return join(parts);
  }

  /**
   * Up to two ways to cut text with no spaces into symbols, the longest match first. Text that is a
   * symbol has no other reading. Takes time in its length times that of the longest symbol.
   */
  public List<List<String>> readings(String text) {
    if (contains(text)) {
      return List.of(List.of(text));
    }
    // For each position, where the longest and the next longest symbol end that the rest can
    // follow.
    int[] best = new int[text.length()];
    int[] other = new int[text.length()];
    for (int from = text.length() - 1; from >= 0; from--) {
      for (int to = from + 1; to <= Math.min(text.length(), from + longest); to++) {
        if ((to == text.length() || best[to] > 0) && contains(text.substring(from, to))) {
          other[from] = best[from];
          best[from] = to;
        }
      }
    }
    if (text.isEmpty() || best[0] == 0) {
      return List.of();
    }
    List<String> first = cut(text, best);
    for (int from = 0; from < text.length(); from = best[from]) {
      if (other[from] > 0) {
        best[from] = other[from];
        return List.of(first, cut(text, best));
      }
    }
    return List.of(first);
  }

  private static List<String> cut(String text, int[] ends) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0; from < text.length(); from = ends[from]) {
      pieces.add(text.substring(from, ends[from]));
    }
    return pieces;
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

  public boolean contains(String symbol) {
    return indices.containsKey(symbol);
  }

  /** Whether a character is a symbol, or a part of a name. */
  public boolean uses(int codePoint) {
    String character = text(codePoint);
    return hasNames
        ? symbols.stream().anyMatch(symbol -> symbol.contains(character))
        : contains(character);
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
