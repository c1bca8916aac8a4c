package dev.nerode.report.html;

import dev.nerode.batch.ClassResults;
import dev.nerode.batch.student.Result;
import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Fallback;
import dev.nerode.diagram.ColumnLayout;
import dev.nerode.diagram.Diagram;
import dev.nerode.diagram.Highlight;
import dev.nerode.diagram.jvm.ElkLayout;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Evidence;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Hint;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Machine;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.report.steps.StepsText;
import dev.nerode.step.Step;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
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

  private static final int WORDS_OF_A_KIND = 3;
  private static final int LONGEST_TEXT = 4000;
  private static final int WIDEST_BESIDE_TEXT = 680;

  private static final int DERIVING_BUDGET = 100_000;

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
                            "", new Markup(it.inline(Highlight.NONE)), isWide(it), null, "", null))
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
    Grade grade = result.grade();
    Machine machine =
        !(answer instanceof Machine own)
            ? null
            : own.drawn().isPresent()
                ? own
                : grade.evidence().isEmpty() ? null : standIn(own, result.exercise()).orElse(null);
    Drawing drawing = machine == null ? null : machine.drawn().orElse(null);
    Map<String, Walk> walks = new LinkedHashMap<>();
    List<Findings.Word> accepted =
        words(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED), machine, walks);
    List<Findings.Word> rejected =
        words(grade.evidence(Evidence.Fault.WRONGLY_REJECTED), machine, walks);
    Picture picture =
        answer == null
            ? null
            : drawing == null
                ? picture(answer)
                : orSentence(() -> marked(answer, drawing, grade.hints(), walks));
    Credit credit = grade.credit();
    return new Findings(
        picture,
        accepted,
        rejected,
        credit == null ? null : new Prose(credit.explanation()),
        grade.hints().stream().map(hint -> new Prose(hint.text())).toList(),
        grade.diagnostics().stream().map(Findings.Remark::of).toList());
  }

  private Picture marked(
      Answer answer, Drawing drawing, List<Hint> hints, Map<String, Walk> walks) {
    boolean own = answer.drawn().isPresent();
    Diagram diagram = Diagram.of(drawing, own ? layout : ColumnLayout::placed);
    List<Integer> states = new ArrayList<>();
    List<Drawing.Arrow> arrows = new ArrayList<>();
    for (Hint hint : own ? hints : List.<Hint>of()) {
      states.addAll(hint.states());
      arrows.addAll(hint.arrows());
    }
    Highlight highlight = Highlight.NONE.repair(states, arrows);
    String shortest =
        walks.keySet().stream().min(Comparator.comparing(String::length)).orElse(null);
    String svg =
        diagram.inline(
            shortest == null
                ? highlight
                : Objects.requireNonNull(walks.get(shortest)).over(highlight));
    boolean dashed = diagram.figure().isPresent() && highlight.marksRepair();
    List<String> names =
        drawing.states().stream()
            .map(state -> Notation.printable(Notation.shortened(state.name())))
            .toList();
    return new Picture(
        text(answer),
        new Markup(svg),
        isWide(diagram),
        walks.isEmpty() ? null : Json.line(names).strip(),
        !own ? "The smallest DFA for this expression." : dashed ? "Dashed: where to look." : "",
        shortest == null ? null : Notation.printable(Notation.word(shortest)));
  }

  /** The counterexamples. Those that can be stepped through add their walks to the map. */
  private static List<Findings.Word> words(
      List<Evidence> examples, @Nullable Machine machine, Map<String, Walk> walks) {
    List<Findings.Word> words = new ArrayList<>();
    for (Evidence example : examples.subList(0, Math.min(examples.size(), WORDS_OF_A_KIND))) {
      Optional<Walk> walk =
          machine != null && machine.drawn().filter(Diagram::fits).isPresent()
              ? Walk.of(machine, example.word())
              : Optional.empty();
      walk.ifPresent(it -> walks.put(example.word(), it));
      String path = words.isEmpty() ? Notation.printable(example.path()) : "";
      words.add(new Findings.Word(example.word(), path, walk.map(Walk::json).orElse(null)));
    }
    return words;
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
