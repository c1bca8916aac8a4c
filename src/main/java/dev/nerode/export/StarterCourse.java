package dev.nerode.export;

import dev.nerode.diagnostic.InputException;
import dev.nerode.text.English;
import java.nio.file.Path;
import java.util.List;

/** A small course that grades at once, with schemas for editors. */
public final class StarterCourse {
  private static final List<String> FILES =
      List.of(
          "grading-config.yaml",
          "overrides.yaml",
          "exercises/homework-1.yaml",
          "submissions-sample/sample-ada/ends-with-01.yaml",
          "submissions-sample/sample-ada/even-a.txt",
          "submissions-sample/sample-ada/starts-with-ab.regex",
          "submissions-sample/sample-ben/q1.txt",
          "submissions-sample/sample-ben/q2.txt");

  private static final List<String> SCHEMAS = List.of("answer", "bank", "config", "overrides");

  private StarterCourse() {}

  /**
   * Writes the course into a folder. An editor's settings that are already there are kept.
   *
   * @throws InputException before writing anything, if a file of the course is already there
   */
  public static void writeTo(Path folder) {
    Bundle course = new Bundle();
    FILES.forEach(path -> course.add(path, Templates.text("starter/" + path)));
    for (String schema : SCHEMAS) {
      String name = schema + ".schema.json";
      course.add(".schemas/" + name, Templates.text("schemas/" + name));
    }
    List<String> taken = course.existingIn(folder);
    if (!taken.isEmpty()) {
      throw new InputException(
          "already-there",
          "This folder already has "
              + English.some(taken, 2)
              + ", so nothing was written. Name a new folder.");
    }
    course.writeFolder(folder);
    Bundle editor =
        new Bundle().add(".vscode/settings.json", Templates.text("starter/vscode-settings.json"));
    if (editor.existingIn(folder).isEmpty()) {
      editor.writeFolder(folder);
    }
  }
}
