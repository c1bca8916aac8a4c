package dev.nerode.grading;

import dev.nerode.kind.regular.verdict.PathText;
import java.util.List;

/**
 * A word that an answer misjudges.
 *
 * @param path its way through the student's own states and how that ends; "" if none were drawn
 */
public record Evidence(String word, String path) {
  /** Traces each word through the answer. */
  public static List<Evidence> traced(List<String> words, Answer answer) {
    return words.stream()
        .map(
            word ->
                new Evidence(
                    word, answer.drawn().map(drawing -> PathText.of(drawing, word)).orElse("")))
        .toList();
  }
}
