package dev.nerode.feedback;

import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.graph.Tree;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The words on which an answer goes wrong in one way, shortest first.
 *
 * @param columns the header of a table, in which the word comes first; none for a list of words
 */
public record Counterexamples(String heading, List<String> columns, List<Example> examples) {
  /**
   * One word.
   *
   * @param cells the rest of its row in the table
   * @param path its way through the student's own states, or ""
   */
  public record Example(String word, List<String> cells, String path, List<Tree> trees) {
    /** The word as it is printed. */
    public String shown() {
      return printed(word);
    }
  }

  static List<Counterexamples> of(Grade grade) {
    return Stream.of(Evidence.Fault.values())
        .map(
            fault ->
                of(fault, grade.evidence(fault).stream().map(Counterexamples::example).toList()))
        .filter(block -> !block.examples.isEmpty())
        .toList();
  }

  private static Counterexamples of(Evidence.Fault fault, List<Example> examples) {
    return switch (fault) {
      case WRONGLY_ACCEPTED ->
          new Counterexamples("Accepted, but should be rejected", List.of(), examples);
      case WRONGLY_REJECTED ->
          new Counterexamples("Rejected, but should be accepted", List.of(), examples);
      case NEVER_STOPS -> new Counterexamples("Never stops, but must halt", List.of(), examples);
      case AMBIGUOUS -> new Counterexamples("Has two parse trees", List.of(), examples);
      case WRONG_OUTPUT ->
          new Counterexamples("Wrong output", List.of("Input", "Expected", "Actual"), examples);
    };
  }

  private static Example example(Evidence evidence) {
    List<String> cells =
        evidence.fault() == Evidence.Fault.WRONG_OUTPUT
            ? List.of(output(evidence.expected()), output(evidence.actual()))
            : List.of();
    return new Example(evidence.word(), cells, evidence.path(), evidence.trees());
  }

  private static String output(@Nullable String output) {
    return output == null ? "none" : printed(output);
  }

  private static String printed(String word) {
    return Notation.shortened(Notation.word(word));
  }

  /** The first word's path as a sentence, or "". */
  public String firstPath() {
    Example first = examples.get(0);
    return first.path.isEmpty() ? "" : Notation.quoted(first.word) + ": " + first.path + ".";
  }

  /** The first word's parse trees, if it has any. */
  public List<Tree> firstTrees() {
    return examples.get(0).trees;
  }
}
