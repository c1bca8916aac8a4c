package dev.nerode.cli;

import dev.nerode.cli.terminal.Console;
import dev.nerode.report.Output;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** Runs whole commands in this process, in a folder of the test's own. */
public final class Cli {
  /** What a command printed, and its exit code. */
  public record Outcome(int exitCode, String out, String err) {}

  private final Path directory;
  private final Map<String, String> environment = new HashMap<>();
  private String input = "";
  private boolean interactive;

  public Cli(Path directory) {
    this.directory = directory;
  }

  public Cli file(String name, String content) {
    return file(name, content.getBytes(StandardCharsets.UTF_8));
  }

  public Cli file(String name, byte[] content) {
    try {
      Files.createDirectories(directory.resolve(name).getParent());
      Files.write(directory.resolve(name), content);
      return this;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public String read(String name) {
    try {
      return Files.readString(directory.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Cli variable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  public Cli input(String text, boolean typedOnATerminal) {
    input = text;
    interactive = typedOnATerminal;
    return this;
  }

  public Outcome run(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            new Output(out, false, true),
            new Output(err, false, true),
            directory,
            environment,
            interactive,
            false);
    return new Outcome(Main.run(args, console), out.toString(), err.toString());
  }
}
