package dev.nerode.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NerodeTest {
  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @Test
  void theManualsExamplePrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    String[] blocks = Files.readString(Path.of("docs/api.md")).split("```\\w*\n");
    Path source = Files.writeString(folder.resolve("Example.java"), blocks[1]);
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualToNormalizingNewlines(blocks[3]);
    assertThat(java.waitFor()).isZero();
  }

  @Test
  void gradesUnderAConfig(@TempDir Path folder) throws IOException {
    Nerode nerode =
        Nerode.load(
            Files.writeString(
                folder.resolve("course.yaml"),
                "exercises: [{id: ends-ab, points: 4}]\nfeedback: {grade: where}\n"));
    assertThat(nerode.exercises()).containsExactly("ends-ab");
    Outcome wrong =
        nerode.grade(
            "ends-ab",
            bytes(
                "start: p\n"
                    + "accept: r\n"
                    + "transitions: {p: {a: q, b: p}, q: {a: p, b: r}, r: {a: q, b: p}}"));
    assertThat(wrong.score()).isEqualByComparingTo("2.68");
    assertThat(wrong.wronglyRejected()).startsWith("aab");
    assertThat(wrong.hints()).contains("Check what q does on `a`.");
    assertThat(wrong.explanation()).get().asString().endsWith("2.68 of 4 points.");
    assertThat(wrong.fingerprint()).isPresent();
    assertThat(nerode.grade("ends-ab", bytes("")).diagnostics())
        .singleElement()
        .asString()
        .contains("empty");
    assertThat(nerode.grade("ends-ab", new byte[5 << 20]).status()).isEqualTo("needs-review");
  }

  @Test
  void theCallersFaultsAreThrown(@TempDir Path folder) {
    assertThatThrownBy(() -> Nerode.builtIn().grade("ends-abc", bytes("a")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Did you mean");
    assertThatThrownBy(() -> Nerode.load(folder.resolve("none.yaml")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("none.yaml");
  }
}
