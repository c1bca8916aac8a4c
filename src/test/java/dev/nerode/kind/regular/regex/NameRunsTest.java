package dev.nerode.kind.regular.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Severity;
import dev.nerode.text.Alphabet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NameRunsTest {
  private static Regex parse(String text, String symbols) {
    return RegexParser.parse(text, PlusSign.AUTO, Alphabet.of(List.of(symbols.split(" ")))).regex();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          coin push;   (coin push)* coin;       (coin push)* coin
          coin push;   (coinpush)*coin;         (coin push)* coin
          coin push;   coinpush*;               coin push*
          coin push;   coin+push;               coin | push
          coin push;   coin or push U eps;      coin | push | ε
          coin push;   coin·pushε;              coin push ε
          coin push;   Σ* [^coin];              (coin | push)* push
          coin push;   [coin, push] {push,coin}; (coin | push) (push | coin)
          coin push;   coin^2 push{2};          coin coin push push
          coin push;   $\\text{coin}^* \\cup push$; coin* | push
          coin push;   coins push;              coins push
          coin push;   𝑐𝑜𝑖𝑛;                    coin
          or and;      and or and;              and or and
          enter exit;  enter e;                 enter e
          epsom x;     epsom eps;               epsom ε
          00 01 10 11; 0011* | [01];            00 11* | 01
          00 01 10 11; 00{00,11}*;              00 (00 | 11)*
          00 01 10 11; 001;                     001
          a b ab;      a b | ab;                a b | ab
          a b ab;      ba;                      b a
          a ab bc;     abc;                     a bc
          <= < != x;   x<=x<x !;                x <= x < x ε
          id + (;      id(\\+id)*\\(;         id (\\+ id)* \\(
          """)
  void readsNamesAndPrintsThemApart(String symbols, String text, String printed) {
    Regex regex = parse(text, symbols);
    assertThat(regex).hasToString(printed);
    assertThat(parse(printed, symbols)).hasToString(printed);
  }

  @Test
  void aMisspeltNameIsOneForeignSymbol() {
    assertThat(parse("coins pushcoin", "coin push").symbols()).hasToString("{coin, coins, push}");
  }

  @Test
  void twoReadingsCallForAPerson() {
    assertThatThrownBy(() -> parse("b aab", "a b ab"))
        .isInstanceOfSatisfying(
            InputException.class,
            e -> assertThat(e.diagnostics().get(0).severity()).isEqualTo(Severity.REVIEW))
        .hasMessageContaining("`aab` can be read as `a ab` or `a a b`");
  }
}
