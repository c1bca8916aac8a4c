package dev.nerode.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeSpansTest {
  @ParameterizedTest
  @CsvSource({
    "no code, NO CODE",
    "a `b` c `d`, A [b] C [d]",
    "on ``` only, ON [`] ONLY",
    "`a` and `b, [a] AND `B",
    "``, ``"
  })
  void codeIsToldFromWords(String sentence, String expected) {
    assertThat(
            CodeSpans.rewritten(
                sentence, words -> words.toUpperCase(Locale.ROOT), code -> "[" + code + "]"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"a, 1, `", "a`b``c, 1, ```", "`, 3, ```", "````, 3, `````"})
  void aFenceIsLongerThanAnyRunInside(String text, int least, String fence) {
    assertThat(CodeSpans.fence(text, least)).isEqualTo(fence);
  }
}
