package dev.nerode.kind.regular.lexer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LexerTest {
  static Lexer shipped(String name) throws IOException {
    return Lexer.compile(Files.readString(Path.of("exercises", "lexers", name + ".rules")));
  }

  static String tokens(Lexer lexer, String text) {
    Scan scan = lexer.scan(text);
    assertThat(scan.strays()).isEmpty();
    return String.join(" ", scan.tokens().stream().map(Lexeme::token).toList());
  }

  @Test
  void scansTheCoursesLoop() throws IOException {
    assertThat(tokens(shipped("c-like"), "int lo, hi, n, k; while (n < 64) { k = n - 2; }"))
        .isEqualTo("int id , id , id , id ; while ( id relop num ) { id assign id addop num ; }");
  }

  @Test
  void scansTheCoursesAssignment() throws IOException {
    assertThat(tokens(shipped("pascal-like"), "newval := oldval + 12"))
        .isEqualTo("identifier assignop identifier addop number");
  }

  @Test
  void theShippedRulesCoverTheirLanguagesWithNoWarning() throws IOException {
    Lexer c = shipped("c-like");
    Lexer pascal = shipped("pascal-like");
    assertThat(c.warnings()).isEmpty();
    assertThat(pascal.warnings()).isEmpty();
    assertThat(tokens(c, "p->x += 0x1F * 2.5e-3; s = \"a \\\" b\"; // don't\n'\\n' i--"))
        .isEqualTo("id -> id assign num mulop num ; id assign string ; comment character id incop");
    assertThat(tokens(pascal, "a[1..9] div divisor {note} 'it''s'"))
        .isEqualTo("identifier [ number .. number ] mulop identifier comment string");
  }

  /** A slash parts the lines of the rules. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      quoteCharacter = '"',
      textBlock =
          """
          id: a-z+/{ if } @ if iff i @ if id id
          first: a | b/second: b | c @ a b c @ first first second
          n: 0-9+ (. 0-9+ | \\L)/[ . ] @ 1.5 1. @ n n .
          d = 0-9/dd = x/t: ddd @ x7 @ t
          t: later later/later = 0 - 9 @ 42 @ t
          t: 0 – 9 (ε | !)∗ @ 5!!6 @ t t
          minus: -/arrow: - >/dec: --/equal:= @ - -> -- = @ minus arrow dec equal
          digit = 0-9/t: digit - digit | E - digit @ 1-2 E-3 @ t t
          d = 0-9/low: a-d/n: d @ c 7 @ low n
          t: go-back @ go-back @ t
          t: a/t: b @ ab @ t t
          pair: a \\  b/a: a @ a b a @ pair a
          {if else}/[\\( \\) { } \\] :=] @ if(){}]:=else @ if ( ) { } ] := else
          han: 一-龥+/face: 😀-😎 @ 漢字😁字 @ han face han
          """)
  void readsRulesAsTheCourseWritesThem(String rules, String text, String expected) {
    assertThat(tokens(Lexer.compile(rules.replace('/', '\n')), text)).isEqualTo(expected);
  }

  @Test
  void placesLexemesAndGoesOnAfterAStrayCharacter() {
    Scan scan = Lexer.compile("id: a-z+").scan("one\n\t😀 two?one");
    assertThat(scan.tokens())
        .containsExactly(
            new Lexeme("id", "one", 1, 1),
            new Lexeme("id", "two", 2, 4),
            new Lexeme("id", "one", 2, 8));
    assertThat(scan.strays())
        .containsExactly(new Lexeme("", "😀", 2, 2), new Lexeme("", "?", 2, 7));
    assertThat(scan.symbols(List.of("id")))
        .containsExactly(
            new Scan.Symbol(scan.tokens().get(0), 2), new Scan.Symbol(scan.tokens().get(1), 1));
  }

  @Test
  void mergesStatesOfOneTokenOnly() {
    assertThat(Lexer.compile("t: ac | bc").table().states()).isEqualTo(3);
    assertThat(Lexer.compile("t: ac\nt: bc").table().states()).isEqualTo(3);
    assertThat(Lexer.compile("t: ac\nu: bc").table().states()).isEqualTo(5);
  }

  /** Without its memory, the scanner would read five billion characters in vain. */
  @ParameterizedTest
  @CsvSource({"a: a/b: a*b, a, 100000", "b: a*b, a, 100000", "a: 😀/b: (😀😀😀)*b, 😀, 100000"})
  void takesLinearTimeWhereTheLongestMatchKeepsFailing(String rules, String unit, int length) {
    Lexer lexer = Lexer.compile(rules.replace('/', '\n'));
    InputCursor cursor = lexer.cursor(" " + unit.repeat(length), new Budget(60L * length));
    int found = 0;
    while (cursor.advance()) {
      found++;
    }
    assertThat(found).isEqualTo(length);
  }

  @Test
  void chargesForWhatItReadsInVain() {
    InputCursor cursor = Lexer.compile("a: a\nb: a*b").cursor("a".repeat(100), new Budget(98));
    assertThatThrownBy(cursor::advance).isInstanceOf(BudgetExceededException.class);
  }

  @Test
  void takesThousandsOfKeywordsAndDeepNesting() {
    String keywords =
        IntStream.range(0, 2000).mapToObj(n -> "k" + n * 7919).collect(Collectors.joining(" "));
    String nested = "(".repeat(20_000) + "!" + ")".repeat(20_000);
    Lexer lexer = Lexer.compile("{ " + keywords + " }\nid: a-z (a-z | 0-9)*\nbang: " + nested);
    assertThat(tokens(lexer, "k7919 k7918!")).isEqualTo("k7919 id bang");
  }
}
