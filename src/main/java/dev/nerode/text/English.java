package dev.nerode.text;

import java.util.List;
import java.util.Locale;

/** Small pieces of English grammar that messages share. */
public final class English {
  private static final List<String> NUMBERS =
      List.of(
          "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten");
  private static final List<String> ORDINALS =
      List.of(
          "zeroth", "first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth",
          "ninth", "tenth");

  private English() {}

  /** "a, b and c". */
  public static String and(List<String> items) {
    return joined(items, " and ");
  }

  /** "a, b or c". */
  public static String or(List<String> items) {
    return joined(items, " or ");
  }

  /** "a, b and 7 more", naming at most {@code shown} items. */
  public static String some(List<String> items, int shown) {
    if (items.size() <= shown + 1) {
      return and(items);
    }
    return String.join(", ", items.subList(0, shown)) + " and " + (items.size() - shown) + " more";
  }

  /** "1 state", "3 states". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  /** "1 class", "3 classes". */
  public static String count(long count, String singular, String plural) {
    return grouped(count) + " " + (count == 1 ? singular : plural);
  }

  /** "1,000,000", whatever the locale. */
  public static String grouped(long number) {
    StringBuilder digits = new StringBuilder(Long.toString(number));
    for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A word up to ten, and digits above. */
  public static String number(int number) {
    return number >= 0 && number < NUMBERS.size() ? NUMBERS.get(number) : grouped(number);
  }

  /** "third", "21st". */
  public static String ordinal(int number) {
    if (number < ORDINALS.size()) {
      return ORDINALS.get(number);
    }
    int last = number % 100 / 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }

  /** The phrase with a capital first letter. */
  public static String capitalised(String phrase) {
    return phrase.isEmpty()
        ? phrase
        : Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
  }

  /** The name of an enum constant as users type it: {@code BREAKS_RULE} is "breaks-rule". */
  public static String keyword(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String joined(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + conjunction + items.get(last);
  }
}
