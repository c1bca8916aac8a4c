package dev.nerode.report.html;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.Result;
import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.diagram.ColumnLayout;
import dev.nerode.diagram.Diagram;
import dev.nerode.diagram.Highlight;
import dev.nerode.diagram.jvm.ElkLayout;
import dev.nerode.feedback.Counterexamples;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.feedback.Narration;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.report.steps.StepsText;
import dev.nerode.step.Step;
import dev.nerode.text.Alphabet;
import dev.nerode.text.CodeSpans;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns answers and their grades into what pages show. One serves a whole class, on any thread. A
 * picture that fails gives way to a sentence.
 */
final class Illustrator {
  /** ELK takes milliseconds a drawing. A class with more than this to lay out does without it. */
  private static final int MOST_FOR_ELK = 150;

  /** So does a class of more results than this, where even counting them would take too long. */
  private static final int MOST_RESULTS_FOR_ELK = 20_000;

  /** Nobody steps through more symbols than this. */
  private static final int LONGEST_TRACED = 100;

  private static final int LONGEST_TEXT = 4000;
  private static final int WIDEST_BESIDE_TEXT = 680;

  private static final int DERIVING_BUDGET = 100_000;
  private static final int TRACING_BUDGET = 200_000;

  private final UnaryOperator<Drawing> layout;

  Illustrator(ClassResults results) {
    this(
        Fallback.of(() -> affordsElk(results), failure -> false)
            ? ElkLayout::placed
            : ColumnLayout::placed);
  }

  /** Where {@code preferred} fails, the states are put in columns. */
  Illustrator(UnaryOperator<Drawing> preferred) {
    layout =
        drawing ->
            Fallback.of(() -> preferred.apply(drawing), failure -> ColumnLayout.placed(drawing));
  }

  private static boolean affordsElk(ClassResults results) {
    return (long) results.students().size() * results.exercises().size() <= MOST_RESULTS_FOR_ELK
        && results.students().stream()
            .flatMap(student -> student.results().stream())
            .flatMap(result -> result.answer().flatMap(Answer::drawn).stream())
            .filter(Diagram::needsLayout)
            .skip(MOST_FOR_ELK)
            .findAny()
            .isEmpty();
  }

  /** An answer alone. */
  Picture picture(Answer answer) {
    return orSentence(
        () ->
            answer
                .drawn()
                .map(drawing -> Diagram.of(drawing, layout))
                .map(
                    it ->
                        new Picture(
                            "", new Markup(it.inline(Highlight.NONE)), isWide(it), "", null))
                .orElseGet(() -> Picture.of(text(answer))));
  }

  /** A model answer, whole or not at all: one that is cut short is a wrong one. */
  Picture model(Answer answer) {
    return isLong(answer.typed())
        ? Picture.of("The model answer is too long to show on this page.")
        : picture(answer);
  }

  private static Picture orSentence(Supplier<Picture> picture) {
    return Fallback.of(
        picture,
        failure -> Picture.of("Nerode itself failed to draw this. No score depends on it."));
  }

  /** What an exercise gives the student: its automata as diagrams, and then all of it as text. */
  List<Picture> statement(Exercise exercise) {
    List<Step> steps = exercise.task().statement();
    List<Answer> given = exercise.task().given();
    List<Picture> pictures = new ArrayList<>();
    given.stream().filter(it -> it.drawn().isPresent()).forEach(it -> pictures.add(picture(it)));
    if (!steps.isEmpty()) {
      pictures.add(picture(new Answer.Text(Output.captured(out -> StepsText.write(steps, out)))));
    }
    return pictures;
  }

  /** An answer, with its first counterexample and the places that its hints speak of marked. */
  Findings findings(Result result) {
    Answer answer = result.answer().orElse(null);
    FeedbackView feedback = result.feedback();
    Machine machine =
        !(answer instanceof Machine own)
            ? null
            : own.drawn().isPresent()
                ? own
                : feedback.counterexamples().isEmpty()
                    ? null
                    : standIn(own, result.exercise()).orElse(null);
    Drawing drawing = machine == null ? null : machine.drawn().orElse(null);
    if (answer == null || machine == null || drawing == null) {
      return new Findings(answer == null ? null : picture(answer), feedback, Map.of());
    }
    Alphabet alphabet = result.exercise().alphabet();
    List<Trace> traces = traces(machine, feedback, alphabet);
    Map<String, String> frames = new HashMap<>();
    traces.forEach(trace -> frames.put(trace.word(), frames(trace, drawing, alphabet)));
    Trace shortest =
        traces.stream().min(Comparator.comparingInt(it -> alphabet.length(it.word()))).orElse(null);
    return new Findings(
        orSentence(() -> marked(answer, drawing, feedback, shortest)), feedback, frames);
  }

  private Picture marked(
      Answer answer, Drawing drawing, FeedbackView feedback, @Nullable Trace trace) {
    boolean own = answer.drawn().isPresent();
    Diagram diagram = Diagram.of(drawing, own ? layout : ColumnLayout::placed);
    List<FeedbackView.Advice> hints = own ? feedback.hints() : List.of();
    List<Trace.Frame> path = trace == null ? List.of() : trace.frames();
    Highlight highlight =
        Highlight.NONE
            .repair(
                all(hints, FeedbackView.Advice::states), all(hints, FeedbackView.Advice::arrows))
            .path(all(path, Trace.Frame::states), all(path, Trace.Frame::arrows));
    boolean dashed = diagram.figure().isPresent() && highlight.marksRepair();
    return new Picture(
        text(answer),
        new Markup(diagram.inline(highlight)),
        isWide(diagram),
        !own ? "The smallest DFA for this expression." : dashed ? "Dashed: where to look." : "",
        trace == null ? null : Notation.printable(Notation.word(trace.word())));
  }

  private static <T, P> List<P> all(List<T> items, Function<T, List<P>> parts) {
    return items.stream().map(parts).flatMap(List::stream).toList();
  }

  /** The runs of those counterexamples that can be followed on a diagram. */
  private static List<Trace> traces(Machine machine, FeedbackView feedback, Alphabet alphabet) {
    if (feedback.counterexamples().isEmpty() || machine.drawn().filter(Diagram::fits).isEmpty()) {
      return List.of();
    }
    return all(feedback.counterexamples(), Findings::shown).stream()
        .map(Counterexamples.Example::word)
        .filter(word -> alphabet.length(word) <= LONGEST_TRACED)
        .flatMap(
            word ->
                Fallback.of(
                    () -> Stream.of(machine.trace(word, new Budget(TRACING_BUDGET))),
                    failure -> Stream.empty()))
        .toList();
  }

  /** The frames as stepper.js reads them. */
  static String frames(Trace trace, Drawing drawing, Alphabet alphabet) {
    List<Object> frames = new ArrayList<>();
    for (Trace.Frame frame : trace.frames()) {
      List<String> parts = new ArrayList<>();
      frame.states().forEach(state -> parts.add(state.toString()));
      frame.arrows().forEach(arrow -> parts.add(arrow.from() + "-" + arrow.to()));
      String story = Narration.position(trace, frames.size(), drawing, alphabet);
      if (frames.size() == trace.frames().size() - 1 && frame.tapes().isEmpty()) {
        story += " It " + Narration.verb(trace.ending()) + " the word.";
      }
      List<Object> fields =
          new ArrayList<>(
              List.of(
                  Notation.printable(frames.isEmpty() ? "" : Notation.word(frame.read())),
                  parts,
                  CodeSpans.rewritten(story, Notation::printable, Notation::printable),
                  Notation.printable(frame.store())));
      frame
          .tapes()
          .forEach(
              tape ->
                  fields.add(
                      List.of(
                          tape.cells().stream().map(Notation::printable).toList(), tape.head())));
      frames.add(fields);
    }
    return Json.line(frames).strip();
  }

  private static Optional<Machine> standIn(Machine machine, Exercise exercise) {
    return Fallback.of(
        () -> machine.standIn(exercise.alphabet(), new Budget(DERIVING_BUDGET)),
        failure -> Optional.empty());
  }

  private static boolean isWide(Diagram diagram) {
    return diagram.figure().map(it -> it.bounds().width() > WIDEST_BESIDE_TEXT).orElse(false);
  }

  private static String text(Answer answer) {
    String text = answer.typed();
    return Prose.printableLines(
        isLong(text)
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…"
            : text.stripTrailing());
  }

  private static boolean isLong(String text) {
    return text.codePointCount(0, text.length()) > LONGEST_TEXT;
  }
}
