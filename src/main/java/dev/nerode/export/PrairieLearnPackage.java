package dev.nerode.export;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.report.ExerciseText;
import dev.nerode.report.Json;
import dev.nerode.report.Output;
import dev.nerode.text.Values;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jsoup.nodes.Entities;

/** One externally graded question an exercise, and the grader that they share. */
public final class PrairieLearnPackage {
  private static final String GRADER = "serverFilesCourse/nerode/";
  private static final int SECONDS = 60;

  private PrairieLearnPackage() {}

  /**
   * The files, laid out as in a PrairieLearn course. Each question has its own pack, so a later
   * assignment's export leaves it working.
   *
   * @param packOf gives the text of a config that holds an exercise
   */
  public static Bundle of(byte[] jar, List<Exercise> exercises, Function<Exercise, String> packOf) {
    Bundle files =
        new Bundle()
            .add(GRADER + "run.sh", Templates.text("prairielearn/run.sh"))
            .add(GRADER + "grade.sh", Templates.text("grade.sh"))
            .add(GRADER + "failure.json", Templates.text("prairielearn/failure.json"))
            .add(GRADER + "nerode.jar", jar)
            .add(GRADER + ".gitignore", "!nerode.jar\n")
            .add(GRADER + ".gitattributes", "*.sh text eol=lf\nnerode.jar binary\n");
    for (Exercise exercise : exercises) {
      String question = "questions/nerode/" + exercise.id() + "/";
      files
          .add(question + "info.json", info(exercise))
          .add(question + "question.html", page(exercise))
          .add(question + "tests/exercise", exercise.id())
          .add(question + "tests/grading-config.yaml", packOf.apply(exercise));
    }
    return files;
  }

  private static String info(Exercise exercise) {
    // PrairieLearn knows a question by its UUID, so a new export must give the same one.
    UUID uuid =
        UUID.nameUUIDFromBytes(("nerode/" + exercise.id()).getBytes(StandardCharsets.UTF_8));
    Object grader =
        Values.object(
            "enabled",
            true,
            "image",
            "eclipse-temurin:17-jre",
            "serverFilesCourse",
            List.of("nerode/"),
            "entrypoint",
            "/grade/" + GRADER + "run.sh",
            "timeout",
            SECONDS);
    return Json.indented(
        Values.object(
            "uuid",
            uuid.toString(),
            "type",
            "v3",
            "title",
            exercise.title(),
            "topic",
            "Automata",
            "singleVariant",
            true,
            "showCorrectAnswer",
            false,
            "gradingMethod",
            "External",
            "externalGradingOptions",
            grader));
  }

  private static String page(Exercise exercise) {
    String statement = Output.captured(out -> ExerciseText.write(exercise, out));
    boolean typed =
        exercise.kind().entry() == AnswerKind.Entry.LINE || exercise.kind() == AnswerKind.TEXT;
    // The page is a Mustache template, in which a set of sets would be a tag.
    return "<pl-question-panel>\n<pre style=\"white-space: pre-wrap\">"
        + Entities.escape(statement.substring(statement.indexOf('\n')).strip())
            .replace("{", "&#123;")
        + "</pre>\n"
        + (typed
            ? "<pl-file-editor file-name=\"answer.txt\"></pl-file-editor>\n"
            : "<p>Upload one file: a JFLAP file, or a transition table as text.</p>\n"
                + "<pl-file-upload file-patterns=\"*\"></pl-file-upload>\n")
        + """
        </pl-question-panel>

        <pl-submission-panel>
        <pl-external-grader-results></pl-external-grader-results>
        <pl-file-preview></pl-file-preview>
        </pl-submission-panel>
        """;
  }
}
