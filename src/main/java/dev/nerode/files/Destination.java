package dev.nerode.files;

import dev.nerode.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.function.Consumer;

/**
 * A file or folder that the user asked a command to write.
 *
 * @param name the path as the user typed it
 * @param inputs what the command reads, and so must not write
 * @param messages hears of waiting, of interrupts and of files that were kept
 */
public record Destination(Path path, String name, Inputs inputs, Consumer<Diagnostic> messages) {
  /** What messages call a file in this folder. */
  public String nameOf(String file) {
    return Path.of(name, file).toString();
  }
}
