package dev.nerode.kind.regular.read;

import dev.nerode.kind.regular.regex.Braces;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;

/** Signs in an expression that are read as symbols or counts, but may be meant otherwise. */
final class DoubtfulSigns {
  private DoubtfulSigns() {}

  /** The expression in the usual signs, as far as this reading of the file goes. */
  static String respelt(String expression, Source source) {
    String text = expression;
    for (String sign : List.of("empty", "lamda", "\"\"", "_", "€", "$")) {
      if (isMeant(Doubt.EMPTY_WORD, sign, text, source)) {
        text = text.replace(sign, Notation.EMPTY_WORD);
      }
    }
    StringBuilder unions = new StringBuilder();
    int listDepth = 0;
    for (char c : text.toCharArray()) {
      listDepth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
      boolean union =
          listDepth == 0
              && ",/".indexOf(c) >= 0
              && isMeant(Doubt.UNION_SIGN, String.valueOf(c), text, source);
      unions.append(union ? '|' : c);
    }
    return unions.toString();
  }

  /** What braces mean in this reading of the file, if they hold a digit that is a symbol. */
  static Braces braces(String expression, Line line, Source source) {
    if (Braces.in(line.passage()) == Braces.SETS) {
      return Braces.SETS;
    }
    Alphabet alphabet = source.alphabet();
    for (int at = 1; alphabet != null && at < expression.length(); at++) {
      char c = expression.charAt(at);
      if (expression.charAt(at - 1) == '{' && Character.isDigit(c) && alphabet.uses(c)) {
        boolean sets = source.readsOtherWay(Doubt.BRACES_AS_SETS, expression);
        boolean counts = source.readsOtherWay(Doubt.BRACES_AS_COUNTS, expression);
        return sets ? Braces.SETS : counts ? Braces.COUNTS : Braces.AUTO;
      }
    }
    return Braces.AUTO;
  }

  private static boolean isMeant(Doubt doubt, String sign, String text, Source source) {
    Alphabet alphabet = source.alphabet();
    return alphabet != null
        && !alphabet.spells(sign)
        && text.contains(sign)
        && source.readsOtherWay(doubt, sign);
  }
}
