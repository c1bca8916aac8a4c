package dev.nerode.report;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a sentence's words from what it quotes between backticks. */
public final class CodeSpans {
  private static final Pattern SPAN = Pattern.compile("`([^`]+)`");

  private CodeSpans() {}

  /** The sentence with each piece rewritten by the function for its kind. */
  public static String rewritten(
      String sentence, UnaryOperator<String> words, UnaryOperator<String> code) {
    StringBuilder text = new StringBuilder();
    Matcher span = SPAN.matcher(sentence);
    int from = 0;
    while (span.find()) {
      text.append(words.apply(sentence.substring(from, span.start())))
          .append(code.apply(span.group(1)));
      from = span.end();
    }
    return text.append(words.apply(sentence.substring(from))).toString();
  }
}
