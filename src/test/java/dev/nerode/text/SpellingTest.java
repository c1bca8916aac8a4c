package dev.nerode.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpellingTest {
  private static final List<String> KEYS = List.of("alphabet", "accepts", "rejects");

  @Test
  void suggestsTheNameBehindASlip() {
    assertThat(Spelling.didYouMean("ACEPTS", KEYS)).isEqualTo(" Did you mean 'accepts'?");
    assertThat(Spelling.didYouMean("alhpabet", KEYS)).isEqualTo(" Did you mean 'alphabet'?");
  }

  @Test
  void suggestsNothingFarAway() {
    assertThat(Spelling.didYouMean("colour", KEYS)).isEmpty();
    assertThat(Spelling.didYouMean("colour", List.of())).isEmpty();
  }

  @Test
  void theEarliestNameWinsATie() {
    assertThat(Spelling.nearest("q3", List.of("r4", "q2", "q1"))).contains("q2");
  }
}
