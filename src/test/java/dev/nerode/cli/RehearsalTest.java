package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RehearsalTest {
  /** The launcher ignores a call that fails, and that command would only start more slowly. */
  @Test
  void everyCallStillWorks(@TempDir Path folder) {
    assertThat(Rehearsal.rehearse(folder)).isEmpty();
  }
}
