package dev.nerode.step;

import java.util.List;

/**
 * One block of a worked solution. Text is plain; in a sentence, words and expressions stand between
 * backticks.
 */
public sealed interface Step {
  /** Begins a part of the solution. */
  record Heading(String text) implements Step {}

  /** A paragraph. */
  record Sentence(String text) implements Step {}

  /** A table whose rows are all as long as its header. The first cell of a row names the row. */
  record Table(List<String> header, List<List<String>> rows) implements Step {}

  /** Lines to be copied exactly as they are, such as an expression. */
  record Listing(List<String> lines) implements Step {}
}
