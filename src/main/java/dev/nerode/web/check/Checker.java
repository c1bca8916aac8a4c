package dev.nerode.web.check;

import dev.nerode.bank.Course;
import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Reading;
import dev.nerode.grading.result.Grade;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.kind.Machine;
import dev.nerode.kind.Workbench;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.BinaryFiles;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.tree.JsonReader;
import dev.nerode.text.Alphabet;
import dev.nerode.web.editor.Editor;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers the page's requests with the same readers and grader as {@code check}. */
public final class Checker {
  private static final String UNTITLED = "Automata exercises";

  /** A longer answer could not be kept in the browser, nor edited there with ease. */
  private static final int MOST_CHARACTERS = 1_000_000;

  private final Map<String, Exercise> exercises = new HashMap<>();

  /** The reply to an encoded {@link Request}. */
  public String reply(String message) {
    Request request = Request.decode(message);
    return switch (request.purpose()) {
      case LOAD -> load(request.content()).encoded();
      case CHECK -> check(request.exercise(), request.content(), request.detail()).encoded();
      case OPEN -> open(request).encoded();
      case RUN -> run(request).encoded();
    };
  }

  private Catalogue load(String pack) {
    Course course = Course.ofPack(JsonReader.read(pack));
    List<Exercise> assignment = course.assignment().stream().map(Course.Entry::exercise).toList();
    assignment.forEach(exercise -> exercises.put(exercise.id(), exercise));
    return new Catalogue(
        Objects.requireNonNullElse(course.config().title(), UNTITLED),
        Boolean.TRUE.equals(course.config().playground()),
        assignment.stream().map(Statement::of).toList());
  }

  private Finding check(String id, String text, String word) {
    Reading reading;
    try {
      reading = read(id, text);
    } catch (InputException e) {
      return Finding.refused(text, e.diagnostics());
    }
    Answer answer = reading.answer();
    Drawing drawn = answer.drawn().filter(Editor::canShow).orElse(null);
    // The editor keeps what it is shown, so it must not be shown a start that nobody marked.
    Reading.Guess guess = reading.guess();
    Drawing picture = drawn != null && guess != null ? guess.unmarked() : drawn;
    return new Finding(
        text,
        drawn == null || kind(id).isDrawn() ? text : editable(text, answer),
        feedback(id, reading),
        picture,
        answer instanceof Machine machine ? trace(machine, word, drawn != null) : null);
  }

  /** A JFLAP file as a table, or else as YAML. Other text stays as it is. */
  private static String editable(String text, Answer answer) {
    if (Finding.isXml(text) && answer instanceof Machine machine) {
      for (FileType type : List.of(FileType.TABLE, FileType.YAML)) {
        try {
          return machine.write(type).text().stripTrailing();
        } catch (InputException cannotHoldIt) {
          continue;
        }
      }
    }
    return text;
  }

  private FeedbackView feedback(String id, Reading reading) {
    FeedbackView feedback = FeedbackView.of(grade(id, reading));
    return reading.typed() ? feedback.showing(reading.answer()) : feedback;
  }

  private Grade grade(String id, Reading reading) {
    Exercise exercise = exercises.get(id);
    return exercise == null
        ? Grade.MISSING.with(reading.findings())
        : Grader.grade(exercise, reading).shownAt(exercise.settings().feedback().selfCheck());
  }

  private static @Nullable Trace trace(Machine machine, String word, boolean whole) {
    try {
      Trace trace = machine.trace(word, Budget.standard());
      int frames = trace.frames().size();
      return whole || frames == 0
          ? trace
          : new Trace(word, trace.frames().subList(frames - 1, frames), trace.ending());
    } catch (BudgetExceededException tooLong) {
      return null;
    }
  }

  /** The finding has no text if the file holds no answer. */
  private Finding open(Request request) {
    try {
      byte[] bytes = request.content().getBytes(StandardCharsets.ISO_8859_1);
      BinaryFiles.refuse(bytes);
      String text = TextDecoder.decode(bytes, warning -> {});

      if (text.length() > MOST_CHARACTERS) {
        throw InputException.limit(
            "The file is too large for this page. Check it with 'nerode check'.");
      }
      Answer answer = read(request.exercise(), text).answer();
      return check(
          request.exercise(), answer.drawn().isEmpty() ? editable(text, answer) : text, "");
    } catch (InputException e) {
      return Finding.refused("", e.diagnostics());
    }
  }

  private Demonstration run(Request request) {
    try {
      Answer answer = read(request.exercise(), request.content()).withoutGuess().answer();
      Exercise exercise = exercises.get(request.exercise());
      Alphabet alphabet = exercise == null ? answer.symbols() : exercise.alphabet();
      Workbench.Worked worked =
          Kinds.workbench(kind(request.exercise()))
              .run(request.detail(), answer, alphabet, Budget.standard());
      return Demonstration.of(worked.steps(), worked.result());
    } catch (InputException e) {
      return Demonstration.refused(e.diagnostics().get(0).message());
    } catch (BudgetExceededException e) {
      return Demonstration.refused(e.diagnostic("answer").message());
    }
  }

  private AnswerKind kind(String id) {
    Exercise exercise = exercises.get(id);
    return exercise == null ? Statement.anyKind() : exercise.kind();
  }

  /** Reads an answer to an exercise, or else to none, as in the playground. */
  private Reading read(String id, String text) {
    Exercise exercise = exercises.get(id);
    Expectation expected = exercise == null ? Expectation.NONE : Expectation.of(exercise);
    return Kinds.read(text.getBytes(StandardCharsets.UTF_8), expected);
  }
}
