package dev.nerode.kind.regular.read;

import static dev.nerode.kind.regular.read.Answers.assertLanguage;
import static dev.nerode.kind.regular.read.Answers.fault;
import static dev.nerode.kind.regular.read.Answers.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionFormatTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "xy*",
        "\n  x y*  \n\n",
        "# my answer\nxy*",
        "Question 3\n\nxy*\n",
        "Q3\nxy*",
        "Name: Sam Ple\nAnswer: xy*",
        "R = xy*",
        "2) xy*",
        "regex:xy*",
        "“xy∗”",
        "`xy*`",
        "```\nxy*\n```",
        "/^xy*$/",
        "$xy^{*}$",
        "xy*\nThe star * repeats each letter before it"
      })
  void findsTheExpression(String text) {
    assertLanguage(read(text), "xy*");
    assertLanguage(read(text, "xy"), "xy*");
  }

  @Test
  void theAlphabetTellsANumberAndACommentFromSymbols() {
    assertLanguage(read("Q2. xy* # one x first", "xy"), "xy*");
    assertLanguage(read("x # y", "xy#"), "x#y");
  }

  @Test
  void saysWhichLinesItLeftOut() {
    assertThat(read("Question 3\nxy*").diagnostics())
        .singleElement()
        .asString()
        .contains("`Question 3` was not read");
  }

  @Test
  void doesNotChooseBetweenExpressions() {
    assertThat(fault("x*|\ny*").code()).isEqualTo("several-expressions");
    assertThat(fault("xy*\nx").code()).isEqualTo("unknown-format");
  }

  @Test
  void aSentenceIsNoExpression() {
    assertThat(fault("I ran out of time, please excuse me").code()).isEqualTo("unknown-format");
  }

  @Test
  void otherTextThatHappensToParseIsNotGraded() {
    assertThat(fault("state,x,y").code()).isEqualTo("unknown-format");
    assertThatThrownBy(() -> read("see(attached)*", "xy"))
        .hasMessageContaining("No automaton or expression");
    assertLanguage(read("(a|b)*", "xy"), "(a|b)*");
  }

  @Test
  void marksAFaultInTheFilesOwnLine() {
    assertThat(fault("\nAnswer: x(y|*)").place().excerpt())
        .containsExactly("Answer: x(y|*)", "            ^");
  }
}
