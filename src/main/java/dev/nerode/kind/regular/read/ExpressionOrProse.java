package dev.nerode.kind.regular.read;

import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.text.SymbolNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells words from the text of an expression. */
final class ExpressionOrProse {
  private static final String OPERATORS = "*∗|∪+";

  static final int LONGEST_SENTENCE = 5_000;

  private ExpressionOrProse() {}

  static boolean isCapitalised(String text) {
    return text.length() > 1 && Character.isUpperCase(text.charAt(0)) && text.charAt(0) < 0x80;
  }

  static boolean hasOperator(String text) {
    return text.chars().anyMatch(c -> OPERATORS.indexOf(c) >= 0);
  }

  /** Whether it has words, between spaces, that no expression is likely to have. */
  static boolean isSentence(String text, @Nullable Alphabet alphabet) {
    boolean spaced = text.chars().anyMatch(c -> c == ',' || Notation.isSpace(c));
    return countWords(text, alphabet) >= (hasOperator(text) ? 3 : spaced ? 1 : 2);
  }

  static long countWords(String text, @Nullable Alphabet alphabet) {
    return pieces(text).stream().filter(piece -> isWord(piece, alphabet)).count();
  }

  /** What stands between spaces and commas. */
  static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    for (int from = 0, at = 0; at <= text.length(); at++) {
      if (at == text.length() || Notation.isSpace(text.charAt(at)) || text.charAt(at) == ',') {
        if (at > from) {
          pieces.add(text.substring(from, at));
        }
        from = at + 1;
      }
    }
    return pieces;
  }

  private static boolean isWord(String text, @Nullable Alphabet alphabet) {
    return text.chars().allMatch(Character::isLetter)
        && text.chars().distinct().count() >= (alphabet == null ? 4 : 3)
        && !Notation.EMPTY_WORD_SPELLINGS.contains(text)
        && (alphabet == null || !isNearlySpelt(text, alphabet));
  }

  /** Whether the text is a word over the alphabet, but for a slip. */
  private static boolean isNearlySpelt(String text, Alphabet alphabet) {
    return alphabet.hasNames()
        ? alphabet.readings(text).size() > 0 || SymbolNames.resembles(text, alphabet)
        : Alphabet.of(text).without(alphabet).size() <= 1;
  }

  /** Whether the text has only symbols and signs. */
  static boolean isSpelt(String text, Alphabet alphabet) {
    return Words.in(text).stream()
        .allMatch(
            word ->
                alphabet.spells(
                    Notation.meant(
                        word.replace("ε", "").replace("λ", "").replace("Σ", "").replace("U", ""),
                        alphabet)));
  }

  /** The expressions among the words of a sentence. A sign alone is none. */
  static List<String> within(String sentence, Alphabet alphabet) {
    List<String> found = new ArrayList<>();
    String run = "";
    for (String piece :
        (sentence.substring(0, Math.min(sentence.length(), LONGEST_SENTENCE)) + " end.")
            .split(" ")) {
      boolean ends =
          !piece.isEmpty()
              && ",.;:".indexOf(piece.charAt(piece.length() - 1)) >= 0
              && run.lastIndexOf('{') <= run.lastIndexOf('}')
              && !piece.contains("{");
      String bare = piece.substring(0, piece.length() - (ends ? 1 : 0));
      boolean belongs =
          isSpelt(bare, alphabet)
              && (!bare.equals("-") || run.endsWith("Σ"))
              && !bare.contains("∈")
              && !bare.contains("=")
              && !bare.contains(">")
              && !bare.contains("<-")
              && !bare.contains("←")
              && !bare.startsWith("e.g");
      run += belongs ? " " + bare : "";
      if (!belongs || ends) {
        String text = run.strip();
        // A remark's bracket may open on a symbol.
        text =
            text.lastIndexOf(" (") > text.lastIndexOf(')')
                ? text.substring(0, text.lastIndexOf(" ("))
                : text;
        boolean repeats =
            text.indexOf('*') > 0
                || text.indexOf('∗') > 0
                || (text.contains("(") && hasOperator(text));
        if (repeats
            && !text.startsWith("|")
            && !Words.in(text).isEmpty()
            && !text.equals("Σ*")
            && !text.contains(" *")
            && !(text.startsWith("{")
                && text.replace(" |", "").endsWith("}*")
                && text.lastIndexOf('{') == 0)) {
          found.add(text);
        }
        run = "";
      }
    }
    return found;
  }
}
