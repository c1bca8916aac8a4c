package dev.nerode.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Status;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Notation as students type it. In the texts, ~ ends a line. */
class TypedNotationTest {
  private static Grade grade(String text, String alphabet, String reference) {
    String symbols = "'" + String.join("', '", alphabet.split("")) + "'";
    return Samples.grade(
        Samples.exercise(
            "answer: any, alphabet: [" + symbols + "], language: {regex: '" + reference + "'}"),
        text.replace('~', '\n'));
  }

  private static Grade endsIn10(String text) {
    return grade(text, "01", "(0|1)*10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          {0,1}*{10}       @ (0|1)*10
          Σ*{1}{0}         @ (0|1)*1(0)
          {1}*{0}*         @ 1*0*
          1{0}{0,1}*       @ 10(0|1)*
          1{01}            @ 101
          1{1,0}           @ 11|10
          0{3}             @ 000
          {0,1}{2}         @ 00|01|10|11
          (0|1){1,2}       @ 0|1|00|01|10|11
          1{0,1}0          @ 10|0
          1{1,}            @ 11*
          """)
  void tellsSetsFromCounts(String typed, String meaning) {
    assertThat(grade(typed, "01", meaning).status()).isEqualTo(Status.CORRECT);
    assertThat(grade(meaning, "01", typed).status()).isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\((0 \\cup 1)^*10\\)",
        "Answer: \\[ \\{0,1\\}^*10 \\].",
        "> - (0+1)*10;",
        "=> (0+1)*10",
        "Q4 (0+1)*10",
        "Question 4 (0+1)*10",
        "Ans- (0+1)*10",
        "Ans:- (0+1)*10",
        "**Answer:** (0+1)*10",
        "RE (0+1)*10.",
        "1. (0+1)*10",
        "(c) (0+1)*10",
        "L = L((0+1)*10)",
        "R = (1*0*)*10 = (0+1)*10",
        "r'[01]*10'",
        "(𝟎+𝟏)∗𝟏𝟎",
        "(0+1)<sup>*</sup>10",
        "My regular expression is (0+1)*10 because it ends so",
        "Answer: (0+1)*10~Test: 110",
        "4711~(0+1)*10~Example: 010"
      })
  void findsTheExpressionInItsWrapping(String typed) {
    assertThat(endsIn10(typed).status()).isEqualTo(Status.CORRECT);
    assertThat(grade(typed, "01", "1*").status()).isEqualTo(Status.INCORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          - x*;                        @ -x;  @ -x*;
          (𝑥+𝜀)𝑦∗                      @ xy   @ x?y*
          Answer: xy~Test: yy          @ xy   @ xy
          (x) y*                       @ xy   @ xy*
          <S> ::= x<T>~<T> ::= y<T>|ε  @ xy   @ xy*
          """)
  void readsOverOtherAlphabets(String typed, String alphabet, String meaning) {
    assertThat(grade(typed, alphabet, meaning).status()).isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"(0+1)*10~or the empty word", "(0+1)*10~Or ε", "The empty word or~(0+1)*10"})
  void anAnswerThatGoesOnInWordsGoesToAPerson(String typed) {
    Grade grade = endsIn10(typed);
    assertThat(grade.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(Samples.messages(grade))
        .anyMatch(message -> message.startsWith("expression-continues"));
  }

  @Test
  void anExampleIsNotGradedInPlaceOfASentenceWithTheExpression() {
    assertThatThrownBy(() -> endsIn10("What came out here, (0+1)*10, looks fine~Shortest word: 10"))
        .hasMessageContaining("No automaton or expression");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          (0,1)*10            @ (0|1)*10     @ `,` means union
          (0/1)\\*10          @ (0|1)*10     @ `/` means union
          (0,1)*+1            @ (0|1)*       @ `,` means union
          (1+lamda)0          @ 1?0          @ is the empty word
          (1) 0*              @ 0*           @ `(1)` is the question's number
          1. 0*               @ 10*          @ is part of the expression
          0*1.                @ 0*1(0|1)     @ means any symbol
          0*1{0,1}            @ 0*1(0|1)     @ list symbols
          {0,1}{10}           @ ΣΣΣΣΣΣΣΣΣΣ   @ count repeats
          R = 0*1 = 01*       @ 0*1          @ `0*1` is the expression
          0*~10               @ 0*10         @ continues the expression
          start: p~accept: r~transitions: [[p, r, 0], [r, r, 1]] @ 01* @ symbol last
          """)
  void onlyAnotherReadingBeingRightCallsForAPerson(String typed, String meaning, String message) {
    assertReview(typed, "01", meaning, message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          0 1    @ 01  @ 0|1   @ any one of its symbols
          1/0    @ 01  @ 0|1   @ any one of its symbols
          0，1   @ 01  @ 0|1   @ any one of its symbols
          0,1    @ 01, @ 0|1   @ any one of its symbols
          Empty  @ 01  @ ε     @ is an empty move
          0,_    @ 01  @ 0|ε   @ is an empty move
          0-2    @ 012- @ 0|1|2 @ is a range
          """)
  void aLabelMayHaveAnotherReading(String label, String alphabet, String meaning, String message) {
    assertReview(arrow(label), alphabet, meaning, message);
  }

  @Test
  void aLabelThatIsRightAsReadNeedsNoPerson() {
    assertThat(grade(arrow("0 1"), "01", "01").status()).isEqualTo(Status.CORRECT);
    Grade either = grade(arrow("0 or 1"), "01", "0|1");
    assertThat(either.status()).isEqualTo(Status.CORRECT);
    assertThat(Samples.messages(either))
        .anyMatch(message -> message.contains("read as `0` or `1`"));
  }

  private static String arrow(String label) {
    return "start: p~accept: [q]~transitions: [[p, '" + label + "', q]]";
  }

  private static void assertReview(String typed, String alphabet, String meaning, String message) {
    Grade doubtful = grade(typed, alphabet, meaning);
    assertThat(doubtful.status()).isEqualTo(Status.NEEDS_REVIEW);
    assertThat(Samples.messages(doubtful)).anyMatch(said -> said.contains(message));
    Grade wrongEitherWay = grade(typed, alphabet, "111");
    // A first reading with a sign that is no symbol is not understood, and so is never scored.
    boolean isForeign =
        Stream.of("(0,1)", "/", "lamda", "，", "Empty", "_", "[[p, r").anyMatch(typed::contains);
    assertThat(wrongEitherWay.status())
        .isEqualTo(isForeign ? Status.NEEDS_REVIEW : Status.INCORRECT);
    assertThat(wrongEitherWay.evidence(Evidence.Fault.WRONGLY_REJECTED)).isNotEmpty();
  }
}
