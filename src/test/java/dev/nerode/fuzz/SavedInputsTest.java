package dev.nerode.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.nerode.text.English;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Replays the fuzzer's starting inputs and past findings, with no fuzzing. */
class SavedInputsTest {
  @ParameterizedTest
  @EnumSource
  void noSavedInputBreaksItsTarget(Target target) throws IOException {
    try (Stream<Path> files =
        Files.list(Path.of("src/test/resources/fuzz", English.keyword(target)))) {
      assertThat(files.toList())
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThatCode(() -> target.run(Files.readAllBytes(file)))
                      .doesNotThrowAnyException());
    }
  }
}
