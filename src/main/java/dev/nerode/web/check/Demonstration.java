package dev.nerode.web.check;

import dev.nerode.automata.Drawing;
import dev.nerode.textbook.Step;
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

  /** A part ends with each table or listing, and the last shows the result's picture. */
  static Demonstration of(List<Step> steps, @Nullable Drawing result) {
    List<String> parts = new ArrayList<>();
    StringBuilder part = new StringBuilder();
    boolean full = false;
    for (Step step : steps) {
      if (full && !(step instanceof Step.Sentence)) {
        parts.add(part.toString());
        part.setLength(0);
      }
      part.append(StepsView.step(step));
      full = step instanceof Step.Sentence ? full : !(step instanceof Step.Heading);
    }
    parts.add(part + (result == null || !Editor.canShow(result) ? "" : StepsView.picture(result)));
    return parts.stream().mapToInt(String::length).sum() > MOST_MARKUP
        ? refused("The steps are too many to show. Try a smaller automaton.")
        : new Demonstration(parts);
  }

  /** Says why there is nothing to show. */
  public static Demonstration refused(String reason) {
    return new Demonstration(List.of(Html.of("p", Html.sentence(reason)).toString()));
  }

  String encoded() {
    Encoder out = new Encoder();
    return out.list(parts, out::text).toString();
  }

  /** Reads the reply to {@link Request#run}. */
  public static Demonstration decode(String reply) {
    Decoder in = new Decoder(reply);
    return new Demonstration(in.list(in::text));
  }
}
