package dev.nerode.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class AlphabetTest {
  @Test
  void keepsTheOrderOfFirstAppearance() {
    Alphabet alphabet = Alphabet.of("b𝜋abba");
    assertThat(alphabet.symbols()).containsExactly("b", "𝜋", "a");
    assertThat(alphabet.size()).isEqualTo(3);
    assertThat(alphabet.indexOf("a")).isEqualTo(2);
    assertThat(alphabet.indexOf("c")).isEqualTo(-1);
    assertThat(alphabet.symbol(1)).isEqualTo("𝜋");
    assertThat(alphabet.joined()).isEqualTo("b𝜋a");
    assertThat(alphabet).hasToString("{b, 𝜋, a}");
  }

  @Test
  void sortsByCodePointAndNotByUtf16Unit() {
    assertThat(Alphabet.of("𝜋ｚa").sorted().symbols()).containsExactly("a", "ｚ", "𝜋");
  }

  @Test
  void addsNewSymbolsAfterItsOwn() {
    assertThat(Alphabet.of("10").with(Alphabet.of("b1a")).joined()).isEqualTo("10ab");
    assertThat(Alphabet.of("10").with(Alphabet.of("0")).joined()).isEqualTo("10");
    assertThat(Alphabet.of("cba").without(Alphabet.of("bz")).joined()).isEqualTo("ca");
  }

  @Test
  void spellsOnlyWordsOfItsOwnSymbols() {
    assertThat(Alphabet.of("01").spells("0110")).isTrue();
    assertThat(Alphabet.of("01").spells("012")).isFalse();
    assertThat(Alphabet.EMPTY.spells("")).isTrue();
  }

  @Test
  void partsNamesBySpaces() {
    Alphabet gate = Alphabet.of(List.of("push", "coin", "x", "coin"));
    assertThat(gate.hasNames()).isTrue();
    assertThat(gate.split(" coin  kick x")).containsExactly("coin", "kick", "x");
    assertThat(gate.split("")).isEmpty();
    assertThat(gate.join(List.of("x", "x", "coin"))).isEqualTo("x x coin");
    assertThat(gate.indexOf("coin")).isEqualTo(1);
    assertThat(gate.spells("coin x")).isTrue();
    assertThat(gate.spells("coinx")).isFalse();
    assertThat(gate.sorted()).hasToString("{coin, push, x}");
    assertThat(gate.with(Alphabet.of(List.of("co", "c")))).hasToString("{push, coin, x, c, co}");
    assertThat(gate.without(Alphabet.of("xc"))).hasToString("{push, coin}");
  }

  @Test
  void readsOnlyWholeNames() {
    Alphabet names = Alphabet.of(List.of("in", "coin", "co"));
    assertThat(names.after("coin in", 0, "coin")).isEqualTo(5);
    assertThat(names.after("coin in", 5, "in")).isEqualTo(7);
    assertThat(names.after("coin in", 0, "co")).isEqualTo(-1);
    assertThat(names.after("coin in", 2, "in")).isEqualTo(-1);
    assertThat(names.length("coin in")).isEqualTo(2);
    assertThat(names.join("", "co")).isEqualTo("co");
  }

  @Test
  void putsSpacesBackOnlyWhereThereIsOneWay() {
    Alphabet names = Alphabet.of(List.of("in", "coin", "co"));
    assertThat(names.word(" inco\u00a0\tcoin coins")).isEqualTo("in co coin coins");
    assertThat(names.word("incoin")).isEqualTo("incoin");
    assertThat(names.readings("incoin"))
        .containsExactly(List.of("in", "coin"), List.of("in", "co", "in"));
  }

  @Test
  void someTextsCannotBeSymbolsBesideNames() {
    assertThat(List.of("", " ", ",", "a b", "a,b", "a*", "(x)", "eps", "a\u0007", "0-9", "..."))
        .allMatch(symbol -> SymbolNames.fault(symbol).isPresent());
    assertThat(List.of("coin", "01", "*", "(", "<=", "0/1", "pay-in", "x'", "münze"))
        .allMatch(symbol -> SymbolNames.fault(symbol).isEmpty());
  }

  @Test
  void oneCharacterIsNoName() {
    Alphabet letters = Alphabet.of(List.of("𝜋", "a"));
    assertThat(letters.hasNames()).isFalse();
    assertThat(letters).isEqualTo(Alphabet.of("𝜋a"));
    assertThat(letters.split("a𝜋 ")).containsExactly("a", "𝜋", " ");
    assertThat(letters.join(List.of("a", "𝜋"))).isEqualTo("a𝜋");
  }

  @Test
  void orderMattersToEquality() {
    assertThat(Alphabet.of("01"))
        .isEqualTo(Alphabet.of("010"))
        .hasSameHashCodeAs(Alphabet.of("01"));
    assertThat(Alphabet.of("01"))
        .isNotEqualTo(Alphabet.of("10"))
        .doesNotHaveSameHashCodeAs(Alphabet.of("10"));
  }
}
