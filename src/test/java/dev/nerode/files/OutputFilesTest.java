package dev.nerode.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.nerode.diagnostic.InputException;
import dev.nerode.files.FailingDisk.Failure;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OutputFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void whicheverWriteFailsTheFileIsWhollyOldOrWhollyNew(Failure failure) throws IOException {
    boolean failed = true;
    for (int step = 0; failed; step++) {
      Path file = folder.resolve("step-" + step).resolve("q1.jff");
      Destination to = new Destination(file, "out/q1.jff", new Inputs(), message -> {});
      OutputFiles.write(to, Author.CONVERT, "old");
      Throwable fault;
      try (FailingDisk disk = new FailingDisk(folder, failure, step)) {
        fault = catchThrowable(() -> OutputFiles.write(to, Author.CONVERT, "new"));
        failed = disk.hasFailed();
      }
      if (fault != null) {
        assertThat(fault)
            .isInstanceOf(InputException.class)
            .hasMessageContainingAll(
                "out", failure.cause(), failure == Failure.FULL ? "Free some space" : "Close");
      }
      boolean refused = fault != null && fault.getMessage().contains("cannot be written");
      assertThat(file).as("step " + step).hasContent(refused ? "old" : "new");
    }
  }
}
