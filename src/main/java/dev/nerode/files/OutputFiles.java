package dev.nerode.files;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Writes one file that a user names, under the rules of an {@link OutputFolder}. */
public final class OutputFiles {
  private static final Pattern OPEN_STREAM =
      Pattern.compile("/dev/(stdout|stderr)|/(dev|proc/self)/fd/[0-9]+");

  private OutputFiles() {}

  /** Writes the text in UTF-8. */
  public static void write(Destination file, Author author, String text) {
    write(file, author, text.getBytes(StandardCharsets.UTF_8), earlier -> false);
  }

  /**
   * Writes the bytes, creating the folders above the file.
   *
   * @param byContent knows an earlier file of this command's, of which there is no record
   */
  public static void write(
      Destination file, Author author, byte[] bytes, Predicate<Path> byContent) {
    Path path = file.path().toAbsolutePath();
    try {
      if (Files.isDirectory(path)) {
        throw new IOException("It is a folder");
      } else if (isStream(path)) {
        if (Files.isRegularFile(path)) {
          file.inputs().refuse(path, file.name());
        }
        // A shell may have opened it with >>.
        Files.write(path, bytes, StandardOpenOption.APPEND);
        return;
      }
      String above = Objects.toString(Path.of(file.name()).getParent(), "");
      Destination parent =
          new Destination(path.resolveSibling(""), above, file.inputs(), file.messages());
      try (OutputFolder folder = new OutputFolder(parent, author, e -> fault(file.name(), e))) {
        folder.ownership().recognise(name -> byContent.test(folder.placed(name)));
        folder.writeBytes(Disk.name(path), bytes);
        folder.commit();
      }
    } catch (IOException e) {
      throw fault(file.name(), e);
    }
  }

  /** What to tell the user of a failure to write a file. */
  public static InputException fault(String name, IOException e) {
    return new InputException(
            "cannot-write",
            "The file cannot be written: "
                + InputFiles.cause(e)
                + ". "
                + Disk.remedy(e, "Close it in other programs")
                + ", or choose another place.")
        .inFile(name);
  }

  /** A pipe or a device has no content to lose, and must not be renamed. */
  private static boolean isStream(Path path) throws IOException {
    return OPEN_STREAM.matcher(path.toString()).matches()
        || Files.exists(path) && Files.readAttributes(path, BasicFileAttributes.class).isOther();
  }
}
