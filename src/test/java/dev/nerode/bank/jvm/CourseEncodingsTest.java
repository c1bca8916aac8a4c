package dev.nerode.bank.jvm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.bank.Course;
import dev.nerode.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CourseEncodingsTest {
  @TempDir Path folder;

  private Course load(String config, String charset) throws IOException {
    return Courses.load(Files.write(folder.resolve("c.yaml"), config.getBytes(charset)), "c.yaml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "# later\n", "---\n", "\uFEFF", "\uFEFF--- # x\r\n...\r\n", "--- ~", "null\n"})
  void anEmptyConfigIsAllDefaults(String config) throws IOException {
    Course course = load(config, "UTF-8");
    assertThat(course.listsExercises()).isFalse();
    assertThat(course.bank()).isNotEmpty();
    assertThat(course.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Shift_JIS, 第二回の宿題, Shift-JIS",
    "Shift_JIS, 課題, Shift-JIS",
    "Shift_JIS, 日本語, Shift-JIS",
    "Shift_JIS, '\"表\"', Shift-JIS",
    "Shift_JIS, オートマトン, Shift-JIS",
    "EUC-JP, 有限オートマトン, EUC-JP",
    "GBK, 作业 2, GBK",
    "Big5, 有限自動機, Big5",
    "EUC-KR, 과제 2, EUC-KR",
    "ISO-2022-JP, 宿題, ISO-2022",
    "windows-1251, Домашняя работа, an older encoding",
    "windows-1253, Άσκηση 2, an older encoding"
  })
  void anotherEncodingIsNamedAsTheCause(String charset, String title, String named) {
    assertThatThrownBy(() -> load("version: 1\ntitle: " + title + "\n", charset))
        .hasMessageContainingAll("c.yaml, line 2", named, "save it with the encoding UTF-8");
  }

  @Test
  void soIsThatOfABank() throws IOException {
    Files.write(folder.resolve("b.yaml"), "exercises:\n  - title: 偶数個の零\n".getBytes("Shift_JIS"));
    assertThatThrownBy(() -> load("bank: b.yaml", "UTF-8"))
        .hasMessageContainingAll("b.yaml, line 2", "Shift-JIS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Größe",
        "Lição nº 2 – autômatos",
        "Devoir à « rendre »",
        "Ann’s “first”",
        "¿Qué?",
        "Päätös",
        "Language {a}·{b}",
        "Über Q×{0,1}",
        "Sheet 1 †"
      })
  void westernTextIsStillRead(String title) throws IOException {
    Course course = load("title: " + title + "\n", "windows-1252");
    assertThat(course.config().title()).isEqualTo(title);
    assertThat(course.warnings()).extracting(Diagnostic::code).containsExactly("encoding");
  }

  @Test
  void aGarbledCommentDoesNoHarm() throws IOException {
    assertThat(load("# 作业\ntitle: Two\n", "GBK").config().title()).isEqualTo("Two");
  }

  @Test
  void aStrayByteInUtf8IsPointedAt() throws IOException {
    String title = new String("title: Σ, ε and δ\n".getBytes("UTF-8"), "ISO-8859-1");
    assertThatThrownBy(() -> load(title + "# café\n", "ISO-8859-1"))
        .hasMessageContainingAll("c.yaml, line 2", "Type it again");
  }
}
