package dev.nerode.kind.regular.task.subsets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.text.Alphabet;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateSetsTest {
  private static StateSets over(String names) {
    return new StateSets(
        new FiniteAutomaton(
            Alphabet.EMPTY,
            Arrays.stream(names.split(" "))
                .map(name -> new Drawing.State(name, false, false))
                .toList(),
            List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          q0 q1 q9 => {q₉, q₀} => [0, 2]
          q0 q1 q9 => Q1Q9 => [1, 2]
          q0 q1 q9 => q09 => [0, 2]
          q0 q1 q9 => 0 => [0]
          q0 q1 q9 => {} => []
          q0 q1 q9 => ∅ => []
          q0 q1 q9 => Empty => []
          q0 q1 q9 => \\emptyset => []
          q0 q1 q9 => § § => none
          q0 q1 q9 => q1q1 => none
          q0 q1 q9 => q2 => none
          p0 q1 => 1 => none
          start end => nd => none
          start end => ENDSTART => [0, 1]
          q1 q2 q12 => 12 => [2]
          q1 q2 q12 => Q12 => [2]
          q12 q1 q2 => 12 => [0]
          q1 q2 q12 q3 => 123 => none
          q1 q2 q12 q3 => Q1Q2Q3 => [0, 1, 3]
          ab AB c => abc => [0, 2]
          ab AB c => Ab => none
          ab AB c => cAb => none
          -1 +1 => {-1, +1} => [0, 1]
          p p' => {p’ p} => [0, 1]
          """)
  void readsWhatCanMeanOnlyOneSet(String names, String text, String set) {
    assertThat(over(names).read(text).map(String::valueOf).orElse("none")).isEqualTo(set);
  }
}
