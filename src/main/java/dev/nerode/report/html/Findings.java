package dev.nerode.report.html;

import dev.nerode.diagram.TreeFigure;
import dev.nerode.feedback.Counterexamples;
import dev.nerode.feedback.FeedbackView;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An answer beside what was found in it.
 *
 * @param picture null where there is no answer to show
 * @param frames for each word that can be stepped through, what stepper.js plays
 */
public record Findings(
    @Nullable Picture picture, FeedbackView feedback, Map<String, String> frames) {
  private static final int WORDS_OF_A_KIND = 3;

  /** As many of the words as a page shows. */
  public static List<Counterexamples.Example> shown(Counterexamples block) {
    return block.examples().stream().limit(WORDS_OF_A_KIND).toList();
  }

  /** The parse trees of a block's first word. */
  public static List<Markup> trees(Counterexamples block) {
    return block.firstTrees().stream().map(TreeFigure::inline).map(Markup::new).toList();
  }

  /** Whether the page needs the script that steps through words and enlarges diagrams. */
  boolean isInteractive() {
    return !frames.isEmpty() || (picture != null && picture.wide());
  }
}
