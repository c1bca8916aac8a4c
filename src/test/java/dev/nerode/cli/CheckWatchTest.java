package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.terminal.Console;
import dev.nerode.report.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class CheckWatchTest {
  @TempDir private Path folder;

  /** What the command prints between two waits. */
  private final BlockingQueue<String> rounds = new LinkedBlockingQueue<>();

  private final StringWriter screen =
      new StringWriter() {
        @Override
        public void flush() {
          if (toString().contains("Ctrl+C")) {
            rounds.add(toString());
            getBuffer().setLength(0);
          }
        }
      };

  @Test
  void checksAgainAtEachSave() throws Exception {
    Output both = new Output(screen, false, true);
    Console console =
        new Console(InputStream.nullInputStream(), both, both, folder, Map.of(), false, false);
    Files.createDirectory(folder.resolve("work"));
    FutureTask<Integer> command =
        new FutureTask<>(() -> Main.run(new String[] {"check", "work", "--watch"}, console));
    Thread thread = new Thread(command);
    thread.start();
    try {
      assertThat(rounds.take()).contains("No file here");
      save("start: a\naccept: a\ntransitions:\n  a: {0: a, 1: a}\n");
      assertThat(rounds.take()).contains("Incorrect");
      save("start: a\naccept: a\ntransitions:\n  a: {0: b, 1: a}\n  b: {0: a, 1: b}\n");
      assertThat(rounds.take()).contains("Correct");
    } finally {
      thread.interrupt();
    }
    assertThat(command.get()).isZero();
  }

  @Test
  void anExpressionCannotBeWatched() {
    Cli.Outcome outcome =
        new Cli(folder).run("check", "regex:0*", "--exercise", "even-0", "--watch");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("Only files and folders");
  }

  /** Saves as editors do, by replacing the file. */
  private void save(String answer) throws IOException {
    Files.move(
        Files.writeString(folder.resolve("draft"), answer),
        folder.resolve("work/even-0.yaml"),
        StandardCopyOption.ATOMIC_MOVE);
  }
}
