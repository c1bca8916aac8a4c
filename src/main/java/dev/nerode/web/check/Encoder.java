package dev.nerode.web.check;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Hint;
import dev.nerode.graph.Drawing;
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

  /** Appends a drawing, with its places to the nearest pixel and its labels as text. */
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

  Encoder grade(Grade grade) {
    return text(grade.status().name())
        .number(grade.score())
        .list(
            grade.evidence(), word -> text(word.fault().name()).text(word.word()).text(word.path()))
        .optional(grade.fingerprint(), this::text)
        .optional(grade.mistake(), this::text)
        .optional(grade.credit(), this::credit)
        .list(grade.hints(), this::hint)
        .list(grade.diagnostics(), this::diagnostic);
  }

  private void arrow(Drawing.Arrow arrow) {
    number(arrow.from()).text(arrow.label()).number(arrow.to());
  }

  private void credit(Credit credit) {
    text(credit.method())
        .number(credit.share().part())
        .number(credit.share().whole())
        .optional(credit.edits(), edits -> number(edits))
        .text(credit.explanation());
  }

  private void hint(Hint hint) {
    text(hint.level().name())
        .flag(hint.outdone())
        .text(hint.text())
        .list(hint.states(), state -> number(state))
        .list(hint.arrows(), this::arrow);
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
