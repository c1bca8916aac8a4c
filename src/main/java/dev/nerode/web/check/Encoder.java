package dev.nerode.web.check;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.graph.Tree;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes values into one string, each after its length, for a {@link Decoder} to read in turn. */
public final class Encoder {
  private final StringBuilder out = new StringBuilder();

  /** Appends text. */
  public Encoder text(String text) {
    out.append(text.length()).append(':').append(text);
    return this;
  }

  Encoder number(long number) {
    return text(Long.toString(number));
  }

  Encoder flag(boolean flag) {
    return number(flag ? 1 : 0);
  }

  <T> Encoder list(List<T> items, Consumer<T> write) {
    number(items.size());
    items.forEach(write);
    return this;
  }

  /** Appends a value that may be absent. */
  public <T> Encoder optional(@Nullable T value, Consumer<T> write) {
    return list(value == null ? List.of() : List.of(value), write);
  }

  /** Appends a drawing as drafts keep it: with its places to the nearest pixel, and no outputs. */
  public Encoder drawing(Drawing drawing) {
    list(
        drawing.states(),
        state ->
            text(state.name())
                .flag(state.start())
                .flag(state.accepting())
                .optional(
                    state.point(), at -> number(Math.round(at.x())).number(Math.round(at.y())))
                .text(state.note()));
    return list(drawing.arrows(), this::arrow);
  }

  Encoder texts(List<String> texts) {
    return list(texts, this::text);
  }

  /** Appends a drawing with its states' outputs. */
  Encoder picture(Drawing drawing) {
    drawing(drawing);
    drawing.states().forEach(state -> optional(state.output(), this::text));
    return flag(drawing.stacksLabels());
  }

  Encoder feedback(FeedbackView feedback) {
    return text(feedback.status().name())
        .optional(feedback.score(), score -> number(score))
        .text(feedback.caveat())
        .list(
            feedback.counterexamples(),
            block ->
                text(block.heading())
                    .texts(block.columns())
                    .list(
                        block.examples(),
                        it ->
                            text(it.word())
                                .texts(it.cells())
                                .text(it.path())
                                .list(it.trees(), this::tree)))
        .list(feedback.remarks(), this::diagnostic)
        .list(feedback.hints(), hint -> text(hint.text()).marks(hint.states(), hint.arrows()))
        .text(feedback.explanation())
        .list(feedback.readAs(), this::texts);
  }

  Encoder trace(Trace trace) {
    return text(trace.word())
        .list(
            trace.frames(),
            it ->
                text(it.read())
                    .marks(it.states(), it.arrows())
                    .text(it.store())
                    .number(it.step())
                    .list(it.tapes(), tape -> texts(tape.cells()).number(tape.head())))
        .text(trace.ending().name());
  }

  private Encoder marks(List<Integer> states, List<Drawing.Arrow> arrows) {
    return list(states, state -> number(state)).list(arrows, this::arrow);
  }

  private void tree(Tree tree) {
    list(tree.nodes(), node -> text(node.label()).number(node.depth()));
  }

  private void arrow(Drawing.Arrow arrow) {
    number(arrow.from()).text(arrow.label()).number(arrow.to());
  }

  private void diagnostic(Diagnostic diagnostic) {
    Place place = diagnostic.place();
    text(diagnostic.severity().name()).text(diagnostic.code()).text(diagnostic.message());
    text(place.file()).number(place.line()).number(place.column()).text(place.source());
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
