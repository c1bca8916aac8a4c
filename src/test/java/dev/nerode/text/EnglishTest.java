package dev.nerode.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnglishTest {
  @Test
  void joinsLists() {
    assertThat(English.and(List.of())).isEmpty();
    assertThat(English.and(List.of("a"))).isEqualTo("a");
    assertThat(English.and(List.of("a", "b", "c"))).isEqualTo("a, b and c");
    assertThat(English.or(List.of("a", "b"))).isEqualTo("a or b");
  }

  @Test
  void neverSaysOneMoreWhereItCouldNameTheItem() {
    assertThat(English.some(List.of("a", "b", "c"), 2)).isEqualTo("a, b and c");
    assertThat(English.some(List.of("a", "b", "c", "d"), 2)).isEqualTo("a, b and 2 more");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0 states",
        "1|1 state",
        "999|999 states",
        "1234567|1,234,567 states",
        "-123456|-123,456 states"
      })
  void counts(long count, String expected) {
    assertThat(English.count(count, "state")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "3,three,third",
    "10,ten,tenth",
    "11,11,11th",
    "21,21,21st",
    "42,42,42nd",
    "103,103,103rd",
    "112,112,112th"
  })
  void namesNumbers(int number, String cardinal, String ordinal) {
    assertThat(English.number(number)).isEqualTo(cardinal);
    assertThat(English.ordinal(number)).isEqualTo(ordinal);
  }

  @Test
  void changesCase() {
    assertThat(English.capitalised("line 3")).isEqualTo("Line 3");
    assertThat(English.capitalised("")).isEmpty();
    assertThat(English.keyword(RoundingMode.HALF_UP)).isEqualTo("half-up");
  }
}
