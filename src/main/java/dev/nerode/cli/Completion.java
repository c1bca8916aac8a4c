package dev.nerode.cli;

import dev.nerode.cli.terminal.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Run by the build: writes the archive's completion script for Bash and Zsh. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) throws IOException {
    Files.writeString(
        Path.of(args[0]),
        AutoComplete.bash("nerode", Main.commandLine(new String[0], Console.system())));
  }
}
