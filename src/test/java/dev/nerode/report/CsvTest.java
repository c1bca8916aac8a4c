package dev.nerode.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {"=1+1|'=1+1", "@x|'@x", " -2|' -2", "a;+b|a;'+b", "Ann-Marie|Ann-Marie", "7.5|7.5"})
  void noCellStartsAFormula(String text, String cell) {
    assertThat(Csv.inert(text)).isEqualTo(cell);
  }

  @Test
  void aRowStaysOneLine() {
    assertThat(Csv.row(List.of("a,b", "c\nd"))).isEqualTo("\"a,b\",c\\u000ad\r\n");
  }
}
