package dev.nerode;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Reads a resource of cases, each a line "=== heading" and then its text. */
public final class CaseFile {
  private CaseFile() {}

  /** The heading and the text of each. */
  public static Stream<Arguments> read(String name) {
    try {
      return Stream.of(Files.readString(Path.of("src/test/resources", name)).split("\n=== "))
          .skip(1)
          .map(block -> Arguments.of((Object[]) block.split("\n", 2)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
