package dev.nerode.web.check;

import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Task;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kinds.Kinds;
import dev.nerode.step.Step;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.web.editor.Editor;
import dev.nerode.web.html.Html;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a student is told of an exercise.
 *
 * @param instructions how to write the answer, where the task has a form of its own; else ""
 * @param points in hundredths
 * @param limits the rules on size, as short phrases
 */
public record Statement(
    String id,
    String title,
    String prompt,
    String instructions,
    AnswerKind kind,
    Alphabet alphabet,
    int points,
    List<String> limits,
    List<String> accepts,
    List<String> rejects,
    List<Given> given) {
  /** The id of the playground, which no exercise can have. */
  public static final String PLAYGROUND = "/playground";

  /**
   * Something that the exercise starts from.
   *
   * @param picture the diagram of an automaton, or ""
   * @param markup its table or its text
   * @param drawing an automaton that may be copied into the editor
   */
  public record Given(String heading, String picture, String markup, @Nullable Drawing drawing) {}

  /** The playground, where anything may be drawn and nothing is graded. */
  public static Statement playground(Alphabet alphabet) {
    return new Statement(
        PLAYGROUND,
        "Playground",
        "Draw any automaton or type any expression, then run words and algorithms on it.",
        "",
        Regular.ANY,
        alphabet,
        0,
        List.of(),
        List.of(),
        List.of(),
        List.of());
  }

  public boolean isPlayground() {
    return id.equals(PLAYGROUND);
  }

  static Statement of(Exercise exercise) {
    List<String> limits = new ArrayList<>();
    Integer most = exercise.sizeLimit().maxStates();
    if (most != null) {
      limits.add("At most " + English.count(most, "state"));
    }
    if (exercise.sizeLimit().minimal()) {
      limits.add("As few states as possible");
    }
    return new Statement(
        exercise.id(),
        exercise.title(),
        exercise.prompt(),
        exercise.task().instructions(),
        exercise.kind(),
        exercise.alphabet(),
        exercise.points(),
        limits,
        exercise.accepts(),
        exercise.rejects(),
        given(exercise.task()));
  }

  /** Each heading of the statement starts a part, and the first parts are the given automata. */
  private static List<Given> given(Task task) {
    List<Given> parts = new ArrayList<>();
    List<Step> steps = task.statement();
    for (int from = 0, to = 1; from < steps.size(); from = to++) {
      while (to < steps.size() && !(steps.get(to) instanceof Step.Heading)) {
        to++;
      }
      Drawing drawing =
          task.given().stream()
              .skip(parts.size())
              .findFirst()
              .flatMap(Answer::drawn)
              .filter(Editor::canShow)
              .orElse(null);
      Html markup = Html.nothing();
      // The sentences after a table only repeat its marks, which the picture shows too.
      steps.subList(from + 1, to).stream()
          .filter(step -> drawing == null || !(step instanceof Step.Sentence))
          .forEach(step -> markup.add(StepsView.step(step)));
      parts.add(
          new Given(
              ((Step.Heading) steps.get(from)).text(),
              drawing == null ? "" : StepsView.picture(drawing),
              markup.toString(),
              drawing));
    }
    return parts;
  }

  void write(Encoder out) {
    out.text(id).text(title).text(prompt).text(instructions).text(kind.key());
    out.text(alphabet.joined()).number(points);
    out.list(limits, out::text).list(accepts, out::text).list(rejects, out::text);
    out.list(
        given,
        shown ->
            out.text(shown.heading())
                .text(shown.picture())
                .text(shown.markup())
                .optional(shown.drawing(), out::drawing));
  }

  static Statement read(Decoder in) {
    return new Statement(
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        kind(in.text()),
        Alphabet.of(in.text()),
        in.integer(),
        in.list(in::text),
        in.list(in::text),
        in.list(in::text),
        in.list(() -> new Given(in.text(), in.text(), in.text(), in.optional(in::drawing))));
  }

  private static AnswerKind kind(String key) {
    return Kinds.answerKinds().stream()
        .filter(kind -> kind.key().equals(key))
        .findFirst()
        .orElseThrow();
  }
}
