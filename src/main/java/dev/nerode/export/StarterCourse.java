package dev.nerode.export;

import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Author;
import dev.nerode.files.Destination;
import dev.nerode.files.OutputFolder;
import dev.nerode.text.English;
import java.nio.file.Files;
import java.nio.file.LinkOption;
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

  private static final String EDITOR = ".vscode";
  private static final String SETTINGS = EDITOR + "/settings.json";

  private StarterCourse() {}

  /**
   * Writes the course into a folder. An editor's settings that are already there are kept.
   *
   * @throws InputException before writing anything, if a file of the course is already there
   */
  public static void writeTo(Destination destination) {
    Bundle course = new Bundle();
    FILES.forEach(path -> course.add(path, Templates.text("starter/" + path)));
    for (String schema : SCHEMAS) {
      String name = schema + ".schema.json";
      course.add(".schemas/" + name, Templates.text("schemas/" + name));
    }
    try (OutputFolder folder = OutputFolder.open(destination, Author.INIT)) {
      List<String> taken = course.existingIn(folder);
      if (!taken.isEmpty()) {
        throw new InputException(
                "already-there",
                "This folder already has "
                    + English.some(taken, 2)
                    + ", so nothing was written. Name a new folder.")
            .inFile(destination.name());
      }
      boolean hasRoom =
          !folder.has(EDITOR)
              || Files.isDirectory(folder.placed(EDITOR), LinkOption.NOFOLLOW_LINKS);
      if (hasRoom && !folder.has(SETTINGS)) {
        course.add(SETTINGS, Templates.text("starter/vscode-settings.json"));
      }
      course.stage(folder);
      folder.commit();
    }
  }
}
