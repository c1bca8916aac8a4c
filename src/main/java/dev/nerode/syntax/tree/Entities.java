package dev.nerode.syntax.tree;

/** XML's character references. */
public final class Entities {
  private Entities() {}

  /** The character that {@code &name;} stands for, or -1. */
  public static int codePoint(String name) {
    return switch (name) {
      case "amp" -> '&';
      case "lt" -> '<';
      case "gt" -> '>';
      case "quot" -> '"';
      case "apos" -> '\'';
      default ->
          name.startsWith("#x")
              ? number(name.substring(2), 16)
              : name.startsWith("#") ? number(name.substring(1), 10) : -1;
    };
  }

  private static int number(String digits, int radix) {
    int value = 0;
    for (int at = 0; at < digits.length(); at++) {
      int digit = Character.digit(digits.charAt(at), radix);
      value = value * radix + digit;
      if (digit < 0 || value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    boolean surrogate = value >= Character.MIN_SURROGATE && value <= Character.MAX_SURROGATE;
    return value == 0 || surrogate ? -1 : value;
  }
}
