package dev.nerode.syntax.latex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatexTest {
  @Test
  void everyCharacterIsWrittenInAsciiAndReadsBack() {
    assertThat(IntStream.range(0xA0, 0x20000).mapToObj(Character::toString))
        .filteredOn(sign -> Character.getType(sign.codePointAt(0)) != Character.SURROGATE)
        .filteredOn(
            sign ->
                Latex.maths(sign).chars().anyMatch(c -> c >= 0x7F)
                    || !Tex.plain(Latex.restored(Latex.maths(sign))).equals(sign))
        .isEmpty();
  }

  @Test
  void whatStudentsTypeHasItsCommand() {
    assertThat(Latex.text("π")).isEqualTo("\\ensuremath{{\\pi}}");
    assertThat(Latex.text("ε")).isEqualTo("$\\varepsilon$");
    assertThat(Latex.name("q₁₂")).isEqualTo("q\\ensuremath{{_{1}}}\\ensuremath{{_{2}}}");
    assertThat(Latex.name("q\u03047")).isEqualTo("\\ensuremath{{\\bar{q}}}_{7}");
    assertThat(Latex.name("fué2")).isEqualTo("\\mathit{fu\\mbox{{\\'{e}}}}_{2}");
    assertThat(Latex.text("Ωp′ ⊆ žő²")).doesNotContain("U+");
    assertThat(Latex.text("日")).contains("[U+65E5]");
  }

  @Test
  void whatPeopleTypeIsNotRestored() {
    for (String tex :
        List.of("\\ensuremath{\\mathrm{A}}", "\\mbox{{a}}", "\\mbox{{", "\\mbox{{[U+0041]}}")) {
      assertThat(Latex.restored(tex)).isEqualTo(tex);
    }
  }
}
