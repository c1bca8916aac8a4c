package dev.nerode.web.check;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.feedback.Counterexamples;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.graph.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote. Any other string ends in an unchecked exception. */
public final class Decoder {
  private final String message;
  private int at;

  /** Starts at the first value. */
  public Decoder(String message) {
    this.message = message;
  }

  /** The next text. */
  public String text() {
    int colon = message.indexOf(':', at);
    at = colon + 1 + Integer.parseInt(message.substring(at, colon));
    return message.substring(colon + 1, at);
  }

  int integer() {
    return Integer.parseInt(text());
  }

  private long number() {
    return Long.parseLong(text());
  }

  boolean flag() {
    return integer() == 1;
  }

  <T> List<T> list(Supplier<T> read) {
    List<T> items = new ArrayList<>();
    for (int left = integer(); left > 0; left--) {
      items.add(read.get());
    }
    return List.copyOf(items);
  }

  /** The next value, which may be absent. */
  public <T> @Nullable T optional(Supplier<T> read) {
    return flag() ? read.get() : null;
  }

  /** The next drawing. */
  public Drawing drawing() {
    return Drawing.of(list(this::state), list(this::arrow));
  }

  List<String> texts() {
    return list(this::text);
  }

  Drawing picture() {
    Drawing drawing = drawing();
    List<Drawing.State> states = new ArrayList<>();
    drawing.states().forEach(state -> states.add(state.writing(optional(this::text))));
    return new Drawing.Plain(states, drawing.arrows(), flag());
  }

  FeedbackView feedback() {
    return new FeedbackView(
        Status.valueOf(text()),
        optional(this::integer),
        text(),
        list(
            () ->
                new Counterexamples(
                    text(),
                    texts(),
                    list(
                        () ->
                            new Counterexamples.Example(
                                text(), texts(), text(), list(this::tree))))),
        list(this::diagnostic),
        list(() -> new FeedbackView.Advice(text(), list(this::integer), list(this::arrow))),
        text(),
        list(this::texts));
  }

  Trace trace() {
    return new Trace(
        text(),
        list(
            () ->
                new Trace.Frame(
                    text(),
                    list(this::integer),
                    list(this::arrow),
                    text(),
                    integer(),
                    list(() -> new Trace.Tape(texts(), integer())))),
        Trace.Ending.valueOf(text()));
  }

  private Tree tree() {
    return new Tree(list(() -> new Tree.Node(text(), integer())));
  }

  private Drawing.State state() {
    return new Drawing.State(
        text(), flag(), flag(), optional(() -> new Drawing.Point(number(), number())), text());
  }

  private Drawing.Arrow arrow() {
    return new Drawing.Arrow(integer(), text(), integer());
  }

  private Diagnostic diagnostic() {
    return new Diagnostic(
        Severity.valueOf(text()), text(), text(), new Place(text(), integer(), integer(), text()));
  }
}
