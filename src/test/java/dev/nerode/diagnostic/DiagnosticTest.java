package dev.nerode.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticTest {
  @Test
  void saysAsMuchOfThePlaceAsIsKnown() {
    Diagnostic fault = Diagnostic.error("code", "Mend it.");
    assertThat(fault).hasToString("Mend it.");
    assertThat(fault.inFile("a.yaml")).hasToString("a.yaml: Mend it.");
    assertThat(fault.at(Place.line(3))).hasToString("line 3: Mend it.");
    assertThat(fault.at(Place.line(3)).inFile("a.yaml")).hasToString("a.yaml, line 3: Mend it.");
  }

  @Test
  void anOuterReaderDoesNotRenameAnInnerFile() {
    InputException faults =
        new InputException(
            List.of(Diagnostic.error("a", "A.").inFile("inner.jff"), Diagnostic.error("b", "B.")));
    assertThat(faults.inFile("bank.yaml").diagnostics())
        .map(Diagnostic::toString)
        .containsExactly("inner.jff: A.", "bank.yaml: B.");
  }

  @Test
  void aLimitGoesToAPerson() {
    assertThat(InputException.limit("Too big.").diagnostics())
        .containsExactly(Diagnostic.review("limit", "Too big."));
  }

  @Test
  void findsTheLineAndColumnOfAnOffset() {
    assertThat(Place.in("ab\ncd\n", 0)).isEqualTo(new Place("", 1, 1, "ab"));
    assertThat(Place.in("ab\ncd\n", 2)).isEqualTo(new Place("", 1, 3, "ab"));
    assertThat(Place.in("ab\ncd", 99)).isEqualTo(new Place("", 2, 3, "cd"));
    assertThat(Place.line(3).quoting("ab\ncd").excerpt()).isEmpty();
  }

  @Test
  void theMarkStaysUnderItsCharacterAfterTabsAndEscapes() {
    assertThat(Place.in("\ta\u0007b", 3).excerpt()).containsExactly(" a\\u0007b", "        ^");
    assertThat(Place.line(1).quoting("no column").excerpt()).containsExactly("no column");
  }

  @Test
  void aLongLineIsCutAroundTheMark() {
    assertThat(Place.in("a".repeat(500) + "!" + "b".repeat(500), 500).excerpt())
        .containsExactly("…" + "a".repeat(50) + "!" + "b".repeat(49) + "…", " ".repeat(51) + "^");
  }
}
