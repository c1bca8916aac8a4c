package dev.nerode.web.check;

import dev.nerode.graph.Drawing;
import dev.nerode.step.Step;
import dev.nerode.web.editor.Editor;
import dev.nerode.web.html.Html;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm's work on a student's own answer.
 *
 * @param parts markup, to be shown one part after another
 */
public record Demonstration(List<String> parts) {
  /** More markup than this would slow the editor down, and nobody would read it. */
  private static final int MOST_MARKUP = 200_000;

  /**
   * Each table or listing is a part, with the sentences that lead to it and any that end its
   * section. The last part shows the result's picture.
   */
  static Demonstration of(List<Step> steps, @Nullable Drawing result) {
    List<String> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      if (step instanceof Step.Heading && !parts.isEmpty()) {
        appendToLast(parts, text);
      }
      text.append(StepsView.step(step));
      if (step instanceof Step.Table || step instanceof Step.Listing) {
        parts.add(text.toString());
        text.setLength(0);
      }
    }
    appendToLast(
        parts,
        text.append(result == null || !Editor.canShow(result) ? "" : StepsView.picture(result)));

    return parts.stream().mapToInt(String::length).sum() > MOST_MARKUP
        ? refused("The steps are too many to show. Try a smaller automaton.")
        : new Demonstration(parts);
  }

  private static void appendToLast(List<String> parts, StringBuilder text) {
    parts.add((parts.isEmpty() ? "" : parts.remove(parts.size() - 1)) + text);
    text.setLength(0);
  }

  /** Says why there is nothing to show. */
  public static Demonstration refused(String reason) {
    return new Demonstration(List.of(Html.of("p", Html.sentence(reason)).toString()));
  }

  String encoded() {
    return new Encoder().texts(parts).toString();
  }

  /** Reads the reply to {@link Request#run}. */
  public static Demonstration decode(String reply) {
    return new Demonstration(new Decoder(reply).texts());
  }
}
