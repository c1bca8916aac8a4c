package dev.nerode.report.upload;

import dev.nerode.batch.ClassResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.OutputFolder;
import dev.nerode.report.folder.ClassReports;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.English;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of one run that go back to the platform: a filled gradebook, a feedback zip or both.
 */
public final class Upload {
  /** The filled sheet's name in the output folder. */
  public static final String GRADEBOOK = "gradebook.csv";

  private static final String FEEDBACK = "feedback.zip";

  private final ClassResults results;
  private final Gradebook.@Nullable Filled gradebook;
  private final FeedbackZip feedback;

  /** The upload for a class, with the sheet that was filled in for it, if any. */
  public Upload(ClassResults results, Gradebook.@Nullable Filled gradebook) {
    this.results = results;
    this.gradebook = gradebook;
    feedback = new FeedbackZip(results);
  }

  /** Who was left out, and what else to know before uploading. */
  public List<Diagnostic> notices() {
    return Stream.concat(
            Stream.ofNullable(gradebook).flatMap(filled -> filled.notices().stream()),
            feedback.notices().stream().map(notice -> notice.inFile(FEEDBACK)))
        .toList();
  }

  /** Writes the files. The students' pages must be in the folder already. */
  public void write(OutputFolder folder) {
    List<String> pages = ClassReports.feedbackNames(results);
    try {
      if (gradebook != null) {
        Files.write(folder.staged(GRADEBOOK), gradebook.bytes());
      }
      if (feedback.size() > 0) {
        feedback.writeTo(
            Files.newOutputStream(folder.staged(FEEDBACK)),
            index -> folder.staged(pages.get(index) + ".html"));
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot-write",
          "The files for upload cannot be written: %s. Earlier results are as they were."
              .formatted(InputFiles.cause(e)));
    }
  }

  /** A line on each file, in the folder that the user calls {@code out}. */
  public List<String> instructions(String out) {
    List<String> lines = new ArrayList<>();
    if (gradebook != null) {
      String advice = gradebook.count() == 0 ? "There is nothing to upload in " : "Upload ";
      lines.add(advice + Path.of(out, GRADEBOOK) + ": " + gradebook.summary() + ".");
    }
    if (feedback.size() > 0) {
      lines.add(
          "Upload %s to %s: feedback for %s."
              .formatted(
                  Path.of(out, FEEDBACK),
                  results.platform().title(),
                  English.count(feedback.size(), "student")));
    }
    return lines;
  }

  /** A warning for each such file that an earlier run left there, and this one did not replace. */
  public List<Diagnostic> stale(OutputFolder folder) {
    Diagnostic warning =
        Diagnostic.warning(
            "stale-upload",
            "This run did not write this file, so its grades may be out of date. Do not upload"
                + " it.");
    return Stream.of(GRADEBOOK, FEEDBACK)
        .filter(name -> name.equals(GRADEBOOK) ? gradebook == null : feedback.size() == 0)
        .filter(folder.ownership()::isOurs)
        .map(folder.destination()::nameOf)
        .map(warning::inFile)
        .toList();
  }
}
