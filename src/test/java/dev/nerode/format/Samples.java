package dev.nerode.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The small answers under src/test/resources, one for each format. */
public final class Samples {
  private Samples() {}

  /** The folder, in which tests run from the project's root find them. */
  public static Path folder() {
    return Path.of("src", "test", "resources", "answers");
  }

  static String text(String name) {
    try {
      return Files.readString(folder().resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
