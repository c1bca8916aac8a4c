package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** Runs real processes in a folder, with a bare environment in which the cache cannot be used. */
final class Shell {
  private static final int PATIENCE_IN_SECONDS = 120;

  private final Path directory;
  private final Map<String, String> environment = new HashMap<>();

  Shell(Path directory) {
    this.directory = directory;
    environment.put("PATH", System.getenv("PATH"));
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("HOME", "/dev/null");
  }

  Shell variable(String name, Object value) {
    environment.put(name, value.toString());
    return this;
  }

  /** Runs a script in sh. It is passed in a file, so that it is UTF-8 under any locale. */
  Outcome run(String script) {
    try {
      Path files = Files.createTempDirectory(directory, ".shell");
      ProcessBuilder builder =
          new ProcessBuilder(
                  "/bin/sh", "-e", Files.writeString(files.resolve("script"), script).toString())
              .directory(directory.toFile())
              .redirectOutput(files.resolve("out").toFile())
              .redirectError(files.resolve("err").toFile());
      builder.environment().clear();
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      process.onExit().completeOnTimeout(process, PATIENCE_IN_SECONDS, TimeUnit.SECONDS).join();
      if (process.isAlive()) {
        process.destroyForcibly();
        throw new AssertionError("This did not end: " + script);
      }
      return new Outcome(
          process.exitValue(),
          Files.readString(files.resolve("out")),
          Files.readString(files.resolve("err")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a script that must succeed with nothing on standard error, and returns its output. */
  String quietly(String script) {
    Outcome outcome = run(script);
    assertThat(outcome).as(script).isEqualTo(new Outcome(0, outcome.out(), ""));
    return outcome.out();
  }
}
