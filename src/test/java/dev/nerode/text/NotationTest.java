package dev.nerode.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NotationTest {
  @Test
  void emptyThingsAreVisible() {
    assertThat(Notation.quoted("")).isEqualTo("`ε`");
    assertThat(Notation.set(List.of())).isEqualTo("∅");
    assertThat(Notation.set(List.of("q0", "q1"))).isEqualTo("{q0,q1}");
  }

  @Test
  void cutsLongTextBetweenCharacters() {
    assertThat(Notation.shortened("𝜋".repeat(80))).isEqualTo("𝜋".repeat(80));
    assertThat(Notation.shortened("𝜋".repeat(81)))
        .isEqualTo("𝜋".repeat(40) + "…" + "𝜋".repeat(20));
  }

  @Test
  void trimsAWordProcessorsSpaces() {
    assertThat(Notation.trimmed("\ufeff\u00a0a b\u200b\t")).isEqualTo("a b");
    assertThat(Notation.trimmed(" \u202f")).isEmpty();
  }

  @Test
  void escapesWhatCouldActOnATerminal() {
    assertThat(Notation.printable("é\u001b[2J\n\u009b\u202e"))
        .isEqualTo("é\\u001b[2J\\u000a\\u009b\\u202e");
  }

  @Test
  void noSpellingOfTheEmptyWordHidesALaterOne() {
    List<String> spellings = Notation.EMPTY_WORD_SPELLINGS;
    for (int i = 0; i < spellings.size(); i++) {
      assertThat(spellings.subList(0, i)).noneMatch(spellings.get(i)::startsWith);
    }
  }
}
