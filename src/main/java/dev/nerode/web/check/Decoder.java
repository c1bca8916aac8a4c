package dev.nerode.web.check;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Evidence;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Hint;
import dev.nerode.grading.HintLevel;
import dev.nerode.grading.Share;
import dev.nerode.grading.Status;
import dev.nerode.graph.Drawing;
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

  Grade grade() {
    return new Grade(
        Status.valueOf(text()),
        integer(),
        null,
        list(() -> new Evidence(Evidence.Fault.valueOf(text()), text(), text())),
        List.of(),
        optional(this::text),
        optional(this::text),
        optional(this::credit),
        list(this::hint),
        list(this::diagnostic));
  }

  private Drawing.State state() {
    return new Drawing.State(
        text(), flag(), flag(), optional(() -> new Drawing.Point(number(), number())), text());
  }

  private Drawing.Arrow arrow() {
    return new Drawing.Arrow(integer(), text(), integer());
  }

  private Credit credit() {
    return new Credit(text(), new Share(number(), number()), optional(this::integer), text());
  }

  private Hint hint() {
    return new Hint(
        HintLevel.valueOf(text()), flag(), text(), list(this::integer), list(this::arrow));
  }

  private Diagnostic diagnostic() {
    return new Diagnostic(
        Severity.valueOf(text()), text(), text(), new Place(text(), integer(), integer(), text()));
  }
}
