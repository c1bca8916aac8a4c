package dev.nerode.text;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Tells a sentence's words from what it quotes between backticks. A quotation is never empty, so
 * three backticks quote one; a backtick with no partner is text.
 */
public final class CodeSpans {
  private CodeSpans() {}

  /** Hands each piece, in order, to the action for its kind. */
  public static void forEach(String sentence, Consumer<String> words, Consumer<String> code) {
    int from = 0;
    for (int open = sentence.indexOf('`'); open >= 0; open = sentence.indexOf('`', from)) {
      int close = sentence.indexOf('`', open + 2);
      if (close < 0) {
        break;
      }
      words.accept(sentence.substring(from, open));
      code.accept(sentence.substring(open + 1, close));
      from = close + 1;
    }
    words.accept(sentence.substring(from));
  }

  /** The sentence with each piece rewritten by the function for its kind. */
  public static String rewritten(
      String sentence, UnaryOperator<String> words, UnaryOperator<String> code) {
    StringBuilder text = new StringBuilder();
    forEach(
        sentence,
        piece -> text.append(words.apply(piece)),
        piece -> text.append(code.apply(piece)));
    return text.toString();
  }

  /**
   * Backticks that Markdown can put round the text: more than any run in it, and {@code least} or
   * more.
   */
  public static String fence(String text, int least) {
    int length = least;
    for (int at = 0, run = 0; at < text.length(); at++) {
      run = text.charAt(at) == '`' ? run + 1 : 0;
      length = Math.max(length, run + 1);
    }
    return "`".repeat(length);
  }
}
