package dev.nerode.kind.regular.task;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each case is an exercise and an answer, in which " / " ends a line. */
class TypedAnswersTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          closures-chain => q0: {q0,q1,q2,q3} / q1: {q1,q2,q3} / q2: {q2,q3} / q3: {q3}
          closures-chain => ε-closure(q0) = {q0, q1, q2, q3} / ECLOSE(q1) = {q3, q2, q1} / E({q2}) = {q2,q3} / closure of q3 is {q3}.
          closures-chain => Name: Sample One / 1. q0 -> q0 q1 q2 q3 / 2. q1 -> q1q2q3 / 3. Q2 → [q2 q3] / 4. q3 = q3
          closures-chain => E(q0)={q0,q1,q2,q3}, E(q1)={q1,q2,q3}; E(q2)={q2,q3}, E(q3)={q3}
          closures-chain => | state | closure | / |---|---| / | q0 | {q0,q1,q2,q3} | / | q1 | {q1,q2,q3} | / | q2 | {q2,q3} | / | q3 | {q3} |
          closures-chain => state,closure / q0,"q0,q1,q2,q3" / q1,"q1,q2,q3" / q2,"q2,q3" / q3,q3
          closures-cycle => p: pqrs / q: qrs / r: qrs / s: s / t: st
          classes-six-states => {Q0}, {Q1,Q2}, {Q3,Q4}, {Q5}
          classes-six-states => {{q0},{q2,q1},{q3,q4},{q5}}
          classes-six-states => Q0 / Q1, Q2 / Q3 Q4 / Q5
          classes-six-states => Class 1: Q0 / Class 2: Q1 Q2 / Class 3: Q3 Q4 / Class 4: Q5
          classes-six-states => Q0, Q1Q2, Q3Q4, Q5
          classes-six-states => Q0 | Q1 Q2 | Q3 Q4 | Q5
          classes-six-states => Q1 ≡ Q2, Q3 = Q4
          classes-six-states => P0 = {Q0,Q3,Q4} {Q1,Q2,Q5} / P1 = {Q0,Q3,Q4} {Q1,Q2} {Q5} / P2 = {Q0} {Q3,Q4} {Q1,Q2} {Q5}
          classes-six-states => The classes are {Q0}, {Q1,Q2}, {Q3,Q4} and {Q5}.
          classes-unreachable => {A,C} {B,D,F} {E} {G}
          classes-unreachable => A = {A,C} / B = {B,D,F} / C = {E}
          words-second-last-1 => 00101: no / 10: yes / eps: no / 0111: yes / 100: no / 1010: yes
          words-second-last-1 => Accepted: 10, 0111, 1010 / Rejected: 00101, ε, 100
          words-second-last-1 => Accepted / - 10 / - 0111 / - 1010 / Not accepted / - 00101 / - "" / - 100
          words-second-last-1 => 10 0111 1010
          words-second-last-1 => 00101 is rejected / 10 is accepted / λ is not accepted / 0111 ∈ L / 100 ∉ L / 1010 -> Y
          words-second-last-1 => no / yes / no / yes / no / yes
          words-second-last-1 => word,accepted / 00101,false / 10,true / ε,false / 0111,true / 100,false / 1010,true
          words-second-last-1 => 10, 0111 and 1010 are accepted.
          examples-expression => in: a, ab, bb / out: eps, b, aa
          examples-expression => In the language: {aba, abab, abb, a} / Not in the language: {ba, bbb, aab}
          examples-expression => a yes / bb yes / abb yes / ba no / bab no / the empty word: no
          suffix-six-states => 00
          suffix-six-states => z = "01"
          suffix-third-last-a => Suffix: bb
          tokenise-loop => int id , id , id , id ; while ( id relop num ) { id assign id addop num ; }
          tokenise-loop => int id, id, id, id; / while (id relop num) { / id assign id addop num; / }
          tokenise-loop => INT, ID, ,, ID, ,, ID, ,, ID, ;, WHILE, (, ID, RELOP, NUM, ), {, ID, ASSIGN, ID, ADDOP, NUM, ;, }
          tokenise-loop => <int> <id,lo> <,> <id,hi> <,> <id,n> <,> <id,k> <;> <while> <(> <id,n> <relop,<> <num,64> <)> <{> <id,k> <assign,=> <id,n> <addop,-> <num,2> <;> <}>
          tokenise-assignment => [identifier, assignop, identifier, addop, number]
          tokenise-assignment => (identifier, newval), (assignop, :=), (identifier, oldval), (addop, +), (number, 12)
          tokenise-assignment => newval identifier / := assignop / oldval identifier / + addop / 12 number
          tokenise-assignment => identifier: newval / assignop: := / identifier: oldval / addop: + / number: 12
          tokenise-assignment => identifier(newval) assignop(:=) identifier(oldval) addop(+) number(12)
          tokenise-assignment => 1. identifier / 2. assignop / 3. identifier / 4. addop / 5. number
          tokenise-assignment => Tokens: identifier assignop identifier addop number
          """)
  void rightInAnyUsualSpelling(String id, String text) {
    Grade grade = Marking.grade(id, text);
    assertThat(grade.status()).as("%s", grade).isEqualTo(Status.CORRECT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          closures-chain => 333 => q0: {q0,q1,q2} / q1: {q1,q2,q3} / q2: {q2,q3} / q3: {q3}
          closures-chain => 0 => q0: {q0} / q1: {q1} / q2: {q2} / q3: {q3}
          closures-chain => 333 => q0: {q0,q1,q2,q3} / q1: {q1,q2,q3} / q2: {q2,q3}
          classes-six-states => 500 => {Q0} {Q1,Q2} {Q3} {Q4} {Q5}
          classes-six-states => 0 => {Q0} {Q1} {Q2} {Q3} {Q4} {Q5}
          classes-six-states => 0 => {Q0,Q3,Q4} {Q1,Q2,Q5}
          words-second-last-1 => 333 => 00101: yes / 10: yes / eps: no / 0111: yes / 100: no / 1010: yes
          words-second-last-1 => 0 => 00101 / 10 / ε / 0111 / 100 / 1010
          words-second-last-1 => 0 => 00101: no / 10: no / eps: no / 0111: no / 100: no / 1010: no
          examples-expression => 333 => in: a, ab, ba / out: eps, b, aa
          examples-expression => 333 => in: a, a, a / out: eps, b, aa
          examples-expression => 0 => in: a, ab, bb, b, aa, ba / out: a, ab, bb, b, aa, ba
          suffix-six-states => 0 => 0
          suffix-six-states => 0 => eps
          tokenise-assignment => 400 => identifier assignop identifier mulop number
          tokenise-assignment => 400 => identifier assignop identifier addop 12
          tokenise-assignment => 0 => newval := oldval + 12
          tokenise-loop => 0 => int lo , hi , n , k ; / while ( n < 64 ) { k = n - 2 ; }
          """)
  void wrongAndScoredAgainstNoEffort(String id, int score, String text) {
    Grade grade = Marking.grade(id, text);
    assertThat(grade.status()).as("%s", grade).isEqualTo(Status.INCORRECT);
    assertThat(grade.score()).isEqualTo(score);
    assertThat(Marking.hints(grade, HintLevel.VERDICT)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '§',
      textBlock =
          """
          closures-chain => q0: {q0,q1,q2,q9} / q1: {q1,q2,q3} / q2: {q2,q3} / q3: {q3}
          closures-chain => {q0,q1,q2,q3} / {q1,q2,q3} / {q2,q3} / {q3}
          closures-chain => q0, q1, q2, q3 / q1, q2, q3 / q2, q3 / q3
          closures-chain => q0: {q0} / q0: {q0,q1,q2,q3} / q1: {q1,q2,q3} / q2: {q2,q3} / q3: {q3}
          classes-six-states => {Q0} {Q1,Q2} {Q2,Q3} {Q4,Q5}
          closures-chain => q0 q1 q2 q3 / q1: {q1,q2,q3} / q2: {q2,q3} / q3: {q3}
          classes-six-states => Q1: Q2 / Q3: Q4
          classes-six-states => Q1 is like Q2 / {Q3,Q4}
          classes-six-states => Q0, Q1, Q2, Q3, Q4, Q5 / Q1, Q2
          classes-six-states => Not equivalent: Q1 Q2 / {Q3,Q4}
          words-second-last-1 => 10: yes / 10: no
          words-second-last-1 => 10: yes / 0111: yes / 1010: yes / 100: maybe
          words-second-last-1 => 10: yes / 0111: yes / 1011: yes
          words-second-last-1 => yes / no / yes
          words-second-last-1 => Refused: / 00101 / ε / 100
          examples-expression => a, ab, bb / eps, b, aa
          examples-expression => in: a, ab, bb / out: c, b, aa
          suffix-six-states => 0, 1 or 00
          suffix-six-states => 0 0
          tokenise-assignment => name becomes name plus number
          """)
  void whatCannotBeReadForSureGoesToAPerson(String id, String text) {
    Grade grade = Marking.grade(id, text);
    assertThat(grade.status()).as("%s", grade).isEqualTo(Status.NEEDS_REVIEW);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "closures-chain",
        "classes-six-states",
        "words-second-last-1",
        "examples-expression",
        "suffix-six-states"
      })
  void textWithNoAnswerSaysHowToWriteOne(String id) {
    for (String text :
        List.of("Sorry, ran late", "<?xml version=\"1.0\"?><structure></structure>")) {
      Grade grade = Marking.grade(id, text);
      assertThat(grade.status()).isEqualTo(Status.UNREADABLE);
      assertThat(grade.diagnostics().get(0).message())
          .endsWith(Marking.exercise(id).task().instructions());
    }
  }

  @Test
  void aMisjudgedWordIsNamedOnlyWithTheRepair() {
    Grade grade = Marking.grade("words-second-last-1", "10, 0111, 1010, 100");
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .containsExactly("Look again at the words that you accepted.");
    assertThat(Marking.hints(grade, HintLevel.REPAIR))
        .containsExactly("To put right: `100` is rejected.");
  }

  @Test
  void theFirstWrongTokenIsPlacedBeforeItIsTold() {
    Grade grade =
        Marking.grade("tokenise-longest-match", "if if id relop assign num . id num . if");
    assertThat(Marking.hints(grade, HintLevel.WHERE))
        .containsExactly(
            "The first mistake is at the second token, which starts in line 1, column 4 of the"
                + " input.");
    assertThat(Marking.hints(grade, HintLevel.REPAIR))
        .containsExactly(
            "The first mistake is at the second token: the longest match there is `iffy`, and its"
                + " token is `id`.");
  }

  @Property(seed = "14", tries = 400)
  void noJumbleOfSignsBreaksAReader(@ForAll long seed) {
    Random random = new Random(seed);
    String[] pieces =
        "q0 Q1 q2 0 1 a b id in out yes no not ε { } ( ) [ ] < > , ; : = . \" ' - | -> \n 𝜀 _ \\ $"
            .split(" ");
    String text =
        "x"
            + Stream.generate(
                    () -> pieces[random.nextInt(pieces.length)] + (random.nextBoolean() ? " " : ""))
                .limit(random.nextInt(20))
                .collect(Collectors.joining());
    for (String id :
        List.of(
            "closures-chain",
            "classes-six-states",
            "words-second-last-1",
            "examples-expression",
            "tokenise-loop")) {
      Exercise exercise = Marking.exercise(id);
      assertThat(
              Marking.grade(
                      exercise, new Answer.Text(random.nextBoolean() ? text : text.substring(1)))
                  .score())
          .isLessThan(exercise.points());
    }
  }
}
