package dev.nerode.export;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.jvm.InputFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The copy of Nerode that goes into a package. */
public final class ShippedJar {
  private static final String BUILT_IN_BANK = "dev/nerode/bank/exercises/";

  private ShippedJar() {}

  /**
   * The running jar without its built-in bank, which may hold the very solutions that a pack seals.
   */
  public static byte[] bytes() {
    Path jar = locate();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile source = ZipFile.builder().setPath(jar).get();
        ZipArchiveOutputStream copy = new ZipArchiveOutputStream(bytes)) {
      source.copyRawEntries(copy, entry -> !isBankFile(entry.getName()));
    } catch (IOException e) {
      throw new InputException(
              "cannot-read",
              "Nerode's jar cannot be read: " + InputFiles.cause(e) + ". Build it again.")
          .inFile(jar.toString());
    }
    return bytes.toByteArray();
  }

  /** The folder itself stays, as an empty bank. */
  private static boolean isBankFile(String name) {
    return name.startsWith(BUILT_IN_BANK) && !name.equals(BUILT_IN_BANK);
  }

  /** Run from compiled classes, as in an IDE, this is the jar that was last built beside them. */
  private static Path locate() {
    Path code =
        Path.of(
            URI.create(
                ShippedJar.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    return Stream.of(code, code.resolve("../nerode.jar"), code.resolve("../../nerode.jar"))
        .filter(Files::isRegularFile)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "no-jar",
                    "A package holds Nerode's jar, and none is built. Run 'mvn package'."));
  }
}
