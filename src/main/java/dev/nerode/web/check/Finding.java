package dev.nerode.web.check;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Grade;
import dev.nerode.graph.Drawing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the worker found out about an answer.
 *
 * @param text the answer
 * @param grade as much of it as a self-check shows
 * @param picture the automaton in the text, if there is one that the editor can show
 * @param trace the way of the word that was asked about, if the answer has a language
 */
public record Finding(String text, Grade grade, @Nullable Drawing picture, @Nullable Trace trace) {
  /**
   * A word's way through an answer.
   *
   * @param states the states of the picture after each prefix; none if there is no picture
   */
  public record Trace(String word, boolean accepted, List<List<Integer>> states) {}

  /** The finding on an answer that brought the worker down. */
  public static Finding failed(String text) {
    return new Finding(
        text,
        Grade.refused(
            List.of(
                Diagnostic.review(
                    "internal",
                    "This page failed to check the answer. The fault is ours: please show the"
                        + " answer to your teacher."))),
        null,
        null);
  }

  String encoded() {
    Encoder out = new Encoder().text(text).grade(grade);
    out.optional(picture, out::drawing);
    out.optional(
        trace,
        way ->
            out.text(way.word())
                .flag(way.accepted())
                .list(way.states(), states -> out.list(states, state -> out.number(state))));
    return out.toString();
  }

  /** Reads the reply to {@link Request#check} or {@link Request#open}. */
  public static Finding decode(String reply) {
    Decoder in = new Decoder(reply);
    return new Finding(
        in.text(),
        in.grade(),
        in.optional(in::drawing),
        in.optional(() -> new Trace(in.text(), in.flag(), in.list(() -> in.list(in::integer)))));
  }
}
