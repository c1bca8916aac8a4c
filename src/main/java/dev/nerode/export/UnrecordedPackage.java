package dev.nerode.export;

import dev.nerode.files.Checksums;
import dev.nerode.files.Contents;
import dev.nerode.publish.PackFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/** Knows the files of a package with no record, as an earlier release left it. */
final class UnrecordedPackage {
  private static final String JAR = "nerode.jar";
  private static final String PACK = "grading-config.yaml";

  private UnrecordedPackage() {}

  /** Whether a file of a package in a folder is as it was exported. */
  static boolean isOurs(Path file) {
    if (file.endsWith(JAR)) {
      return Contents.members(file).contains("dev/nerode/cli/Main.class");
    }
    String text = Contents.text(file);
    String line = Checksums.of(text.getBytes(StandardCharsets.UTF_8)) + " " + file.getFileName();
    return file.endsWith(PACK)
        ? PackFiles.looksUnedited(text)
        : Templates.text("released.txt").lines().anyMatch(line::equals);
  }

  /** Whether a zip is a package in which no file was added or changed. */
  static boolean isOurZip(Path zip) {
    return Contents.stamp(zip).equals(Optional.of(Bundle.ZIP_TIME))
        && Contents.members(zip).stream().anyMatch(name -> name.endsWith(JAR));
  }
}
