package dev.nerode.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.kind.regular.read.Answers;
import dev.nerode.kind.regular.read.Samples;
import dev.nerode.kinds.Kinds;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ISO-8859-1", "iso-8859-2", "ISO-8859-5", "ISO-8859-7", "ISO-8859-9", "ISO-8859-13",
        "ISO-8859-15", "windows-1250", "windows-1251", "Cp1252", "windows-1253", "windows-1254",
        "windows-1255", "windows-1256", "windows-1257", "windows-1258", "KOI8-R", "x-MacRoman"
      })
  void anXmlDeclarationNamesTheCodePage(String name) {
    Charset charset = Charset.forName(name);
    StringBuilder xml = new StringBuilder("<?xml version='1.0' encoding = '" + name + "'?>");
    for (int code = 0x80; code <= 0xFF; code++) {
      char c = new String(new byte[] {(byte) code}, charset).charAt(0);
      xml.append(c == '\uFFFD' || Character.isISOControl(c) ? ' ' : c);
    }
    assertThat(TextDecoder.decode(xml.toString().getBytes(charset), warnings::add))
        .isEqualTo(xml.toString());
    assertThat(TextDecoder.decode(xml.toString().getBytes(StandardCharsets.UTF_8), warnings::add))
        .isEqualTo(xml.toString());
    assertThat(warnings).isEmpty();
  }

  @Test
  void anEncodingThatIsNotKnownIsNamed() throws IOException {
    TextDecoder.decode(
        "<?xml version=\"1.0\" encoding=\"Shift_JIS\"?><a>ε</a>".getBytes("Shift_JIS"),
        warnings::add);
    assertThat(warnings.get(0).message()).contains("Shift_JIS", "does not know");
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
