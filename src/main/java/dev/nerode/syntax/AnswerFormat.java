package dev.nerode.syntax;

import dev.nerode.grading.Answer;

/** One kind of file that holds an answer. */
public interface AnswerFormat {
  /** The format's name for people. */
  String name();

  /** Whether the content is meant to be in this format, even if it has faults. */
  boolean recognises(Source source);

  /** Reads the answer, or throws an {@code InputException}. Warnings go to the source. */
  Answer read(Source source);
}
