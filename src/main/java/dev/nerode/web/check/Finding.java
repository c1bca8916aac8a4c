package dev.nerode.web.check;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.result.Grade;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the worker found out about an answer.
 *
 * @param text the answer
 * @param editable that text; or a table or YAML, for a JFLAP file that no canvas shows
 * @param feedback as much as a self-check shows
 * @param picture the states and arrows in the text, if they are few enough to show
 * @param trace of the word that was asked about, if the answer runs on words; with no picture, it
 *     has at most its last frame
 */
public record Finding(
    String text,
    String editable,
    FeedbackView feedback,
    @Nullable Drawing picture,
    @Nullable Trace trace) {
  /** The finding on an answer that brought the worker down. */
  public static Finding failed(String text) {
    return refused(
        text,
        List.of(
            Diagnostic.review(
                "internal",
                "This page failed to check the answer. The fault is ours: please show the"
                    + " answer to your teacher.")));
  }

  static Finding refused(String text, List<Diagnostic> reasons) {
    return new Finding(text, text, FeedbackView.of(Grade.refused(reasons)), null, null);
  }

  /** Whether text is a JFLAP file, whose lines no student has seen. */
  public static boolean isXml(String text) {
    return text.stripLeading().startsWith("<");
  }

  String encoded() {
    Encoder out = new Encoder().text(text).text(editable).feedback(feedback);
    return out.optional(picture, out::picture).optional(trace, out::trace).toString();
  }

  /** Reads the reply to {@link Request#check} or {@link Request#open}. */
  public static Finding decode(String reply) {
    Decoder in = new Decoder(reply);
    return new Finding(
        in.text(), in.text(), in.feedback(), in.optional(in::picture), in.optional(in::trace));
  }
}
