package dev.nerode.format.jvm;

import dev.nerode.diagnostic.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the files that a user asks for, with a message for whatever can go wrong. */
public final class OutputFiles {
  private OutputFiles() {}

  /** Writes the text in UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes the bytes, creating the folders above the file. A fault names the file. */
  public static void write(Path file, byte[] bytes) {
    try {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Files.write(file, bytes);
    } catch (IOException e) {
      throw fault(file, e);
    }
  }

  /** What to tell the user of a failure to write a file. */
  public static InputException fault(Path file, IOException e) {
    return new InputException(
            "cannot-write",
            "The file cannot be written: "
                + InputFiles.cause(e)
                + ". Close it in other programs, or choose another place.")
        .inFile(file.toString());
  }
}
