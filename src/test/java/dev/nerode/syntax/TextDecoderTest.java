package dev.nerode.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.kind.regular.read.Answers;
import dev.nerode.kind.regular.read.Samples;
import dev.nerode.kinds.Kinds;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDecoderTest {
  private final List<Diagnostic> warnings = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "UTF-32BE,true"
  })
  void everySampleReadsAlikeInEveryEncodingAndWithAnyLineEnds(String charset, boolean marked)
      throws IOException {
    for (String sample : Samples.all()) {
      for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
        String text = (marked ? "\uFEFF" : "") + sample.replace("\n", end);
        Answers.assertLanguage(Kinds.read(text.getBytes(charset), Expectation.NONE), "xy*");
      }
    }
  }

  @Test
  void otherBytesAreWindows1252WithAWarning() throws IOException {
    String text = "“é” – Ø €™Ÿ";
    assertThat(TextDecoder.decode(text.getBytes("windows-1252"), warnings::add)).isEqualTo(text);
    assertThat(warnings).extracting(Diagnostic::code).containsExactly("encoding");
  }

  @Test
  void aSymbolThatDependsOnTheCodePageGoesToAPerson() throws IOException {
    assertThat(Kinds.read("x|ε".getBytes("windows-1253"), Answers.over("xy")).diagnostics())
        .extracting(Diagnostic::severity)
        .contains(Severity.REVIEW);
  }

  @ParameterizedTest
  @CsvSource({
    "\u0089PNG...., a PNG picture",
    "\u00FF\u00D8\u00FF\u00E0, a JPEG photo",
    "'~~~\u0018ftypheic', a HEIC photo",
    "%PDF-1.7, a PDF",
    "PK\3\4..word/document.xml, a Word document",
    "PK\3\4..xl/workbook.xml, an Excel workbook",
    "PK\3\4..q1.jff, a zip archive",
    "{\\rtf1 xy*}, Make Plain Text",
    "<!DOCTYPE html><html>, a web page",
    "<?xml version='1.0'?><svg/>, an SVG picture",
    "https://example.org/q1.jff, a link",
    "\u007FELF\2\1\1~\3, not a text file",
    "' ', empty"
  })
  void otherFilesAreNamed(String content, String kind) {
    byte[] bytes = content.replace('~', '\0').getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> Kinds.read(bytes, Expectation.NONE)).hasMessageContaining(kind);
  }
}
