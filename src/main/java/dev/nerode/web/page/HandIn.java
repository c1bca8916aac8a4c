package dev.nerode.web.page;

import dev.nerode.grading.AnswerKind;
import dev.nerode.kind.regular.Regular;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Downloads answers under the names that {@code grade} looks for. */
final class HandIn {
  private static final String ANONYMOUS = "answers";

  private record File(String name, byte[] content) {}

  private HandIn() {}

  /** Offers one answer. */
  static void download(Workspace work, Host host) {
    File file = file(work);
    host.download(file.name(), file.content());
  }

  /** Offers every answer that was started, in a zip with one folder named after the student. */
  static void downloadAll(List<Workspace> works, String student, Host host) {
    String folder = folderName(student);
    Map<String, byte[]> files = new LinkedHashMap<>();
    works.stream()
        .filter(Workspace::isStarted)
        .map(HandIn::file)
        .forEach(file -> files.put(folder + "/" + file.name(), file.content()));
    host.download(folder + ".zip", Zip.of(files));
  }

  private static File file(Workspace work) {
    String text = work.answer();
    if (!AnswerText.isXml(text) && work.isDrawn() && wasReadWithoutRemark(work)) {
      text = AnswerText.drawn(work.editor().drawing());
    }
    AnswerKind kind = work.statement().kind();
    String extension =
        kind != AnswerKind.TEXT && AnswerText.isXml(text)
            ? ".jff"
            : kind == Regular.REGEX ? ".regex" : ".txt";
    String name = work.statement().isPlayground() ? "playground" : work.statement().id();
    return new File(name + extension, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Only then is a typed table's drawing sure to get the verdict that the page has shown. */
  private static boolean wasReadWithoutRemark(Workspace work) {
    return work.freshFinding()
        .filter(found -> found.picture() != null && found.grade().diagnostics().isEmpty())
        .isPresent();
  }

  /** The name with nothing in it that a file system refuses or reads as a path. */
  private static String folderName(String student) {
    StringBuilder name = new StringBuilder();
    for (char character : student.toCharArray()) {
      boolean safe = character >= ' ' && "/\\:*?\"<>|".indexOf(character) < 0;
      name.append(safe ? character : ' ');
    }
    String trimmed = name.toString().replaceAll("^[ .]+|[ .]+$", "");
    return trimmed.isEmpty() ? ANONYMOUS : trimmed;
  }
}
