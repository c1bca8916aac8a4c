package dev.nerode.report.ci;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.result.Status;
import dev.nerode.report.Output;
import dev.nerode.report.ResultText;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The log of a GitHub Actions step, with annotations. The runner obeys {@code ::} at the start of a
 * line and {@code ##[} anywhere, so both are broken up in all that a student can write.
 */
public final class GithubLog {
  /** GitHub cuts an annotation's message at 4,096 characters. */
  private static final int LONGEST_MESSAGE = 4_000;

  private static final int MISSING_NAMED = 30;

  private GithubLog() {}

  /**
   * The results as text, and then their annotations.
   *
   * @param inRepository turns a file's path into its path from the repository's root
   */
  public static String of(StudentResults student, UnaryOperator<String> inRepository) {
    StringBuilder log =
        new StringBuilder(inert(Output.captured(out -> ResultText.write(student, out))));
    // A step shows only ten errors, so the missing exercises share the first.
    List<String> missing =
        student.results().stream()
            .filter(result -> result.grade().status() == Status.MISSING)
            .map(result -> result.exercise().id())
            .toList();
    if (!missing.isEmpty()) {
      String message = "No file answers " + English.some(missing, MISSING_NAMED) + ".";
      log.append(command("error", List.of(property("title", Status.MISSING.label())), message));
    }
    for (Result result : student.results()) {
      if (!CiText.passes(result) && result.grade().status() != Status.MISSING) {
        log.append(annotation(result, inRepository));
      }
    }
    return log.toString();
  }

  /** A fault that kept the check from running, as an annotation. */
  public static String of(Diagnostic fault) {
    String message = Output.captured(out -> out.diagnostic("", fault)).stripTrailing();
    return command("error", List.of(property("title", "Nerode")), message);
  }

  private static String annotation(Result result, UnaryOperator<String> inRepository) {
    List<String> properties = new ArrayList<>();
    result.file().map(inRepository).ifPresent(file -> properties.add(property("file", file)));
    int line =
        result.grade().diagnostics().stream()
            .filter(finding -> finding.severity() != Severity.NOTE && finding.place().line() > 0)
            .mapToInt(finding -> finding.place().line())
            .findFirst()
            .orElse(1);
    properties.add("line=" + line);
    properties.add(property("title", CiText.heading(result)));
    String level = result.grade().status() == Status.NEEDS_REVIEW ? "warning" : "error";
    return command(level, properties, CiText.of(result, LONGEST_MESSAGE));
  }

  private static String command(String name, List<String> properties, String message) {
    return "::" + name + " " + String.join(",", properties) + "::" + escaped(message) + "\n";
  }

  private static String property(String name, String value) {
    return name + "=" + escaped(Notation.printable(value)).replace(":", "%3A").replace(",", "%2C");
  }

  /** The text has been through {@link Output}, so its only control character is the line feed. */
  private static String escaped(String text) {
    return inert(text).replace("%", "%25").replace("\n", "%0A");
  }

  private static String inert(String text) {
    return text.replace("##[", "## [").replaceAll(":(?=:)", ": ");
  }
}
