package dev.nerode.kind.regular.lexer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these tables, a slash parts the lines of the rules. */
class RuleFaultsTest {
  private static final List<String> PIECES =
      List.of(
          "a/ab/z/0/😀/ / /-/-/\\/\\L/(/)/|/*/+/{/}/[/]/,/=/:/?/#/\nv:/\nz=/\n{/\n[/\n".split("/"));

  private static List<Diagnostic> errors(String rules) {
    return catchThrowableOfType(InputException.class, () -> Lexer.compile(rules)).diagnostics();
  }

  private static void assertOnly(List<Diagnostic> found, String code, int line, String words) {
    assertThat(found).hasSize(1);
    assertThat(found.get(0).code()).isEqualTo(code);
    assertThat(found.get(0).place().line()).isEqualTo(line);
    assertThat(found.get(0).message()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      textBlock =
          """
          letter = a-z//id: leter letter* @ undefined-name @ 3 @ Did you mean `letter`?
          figure = 0-9/n: fiugre @ undefined-name @ 2 @ Did you mean `figure`?
          digit = 0-9/n: digits @ undefined-name @ 2 @ `digits` is not defined
          id: letter+ @ undefined-name @ 1 @ `letter` is not defined
          many = 0 many | 0/t: many @ circular-name @ 1 @ `many` is defined in terms of itself.
          one = two/two = six/six = 0 one/t: one @ circular-name @ 3 @ through `one` and `two`
          one = 0/one = 1/t: one @ defined-twice @ 2 @ on line 1
          t: a/n: 0-9* @ empty-token @ 2 @ `n` matches the empty word
          sign = - | \\L/t: sign @ empty-token @ 2 @ `t` matches the empty word
          t: 9-0 @ backward-range @ 1 @ `9-0` runs backwards
          t: a/u: (a | b @ rule-syntax @ 2 @ write `\\(`
          addop: + | - @ rule-syntax @ 1 @ write `\\+`
          t: a \\ @ rule-syntax @ 1 @ backslash
          t: @ rule-syntax @ 1 @ no expression
          t: a/{ if else @ rule-syntax @ 2 @ does not end with `}`
          t: a/[ ; \\] @ rule-syntax @ 2 @ does not end with `]`
          My rules/t: a @ rule-syntax @ 1 @ not a rule
          one = 1 @ no-tokens @ 0 @ no token
          """)
  void refusesAFaultyRule(String rules, String code, int line, String words) {
    String text = rules.replace('/', '\n');
    assertOnly(errors(text), code, line, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      textBlock =
          """
          id: a-z+/op: div | mod @ never-wins @ 2 @ goes to `id` (line 1). Move it
          t: a/u: b/v: a | b @ never-wins @ 3 @ `t` (line 1) and `u` (line 2)
          semi: ;/[ ; ] @ never-wins @ 1 @ Remove one
          alpha = a-z/id: alpha (alpha | figure)* @ undefined-name @ 2 @ read as `f i g u r e`
          whole: 0-9+/real: whole . 0 @ undefined-name @ 2 @ a token, not a definition
          t: [a-z]+ @ other-notation @ 1 @ `[` is a plain character
          t: a-zA-Z @ other-notation @ 1 @ put `|` between
          t: A-z @ other-notation @ 1 @ signs between
          t: end-if @ other-notation @ 1 @ `d-i` is a range
          t: (ab)? c @ other-notation @ 1 @ `?` is a plain character
          t: \\d+ @ other-notation @ 1 @ plain letter
          D = 0-9/t: {D}+ @ other-notation @ 2 @ no braces
          t: a (λ | b) @ other-notation @ 1 @ empty word
          t: a # b @ other-notation @ 1 @ a line of its own
          t: "<=" @ other-notation @ 1 @ no quotes
          t ::= a @ rule-sign @ 1 @ first colon
          { if, else } @ keyword-comma @ 1 @ read as a space
          [;,] @ joined-marks @ 1 @ one token
          """)
  void warnsOfADoubtfulRule(String rules, String code, int line, String words) {
    assertOnly(Lexer.compile(rules.replace('/', '\n')).warnings(), code, line, words);
  }

  @Test
  void plainWordsAreNoFault() {
    assertThat(Lexer.compile("digit = 0-9\nbool: true | false\nnull: null\nn: 0x digit").warnings())
        .isEmpty();
  }

  @Test
  void reportsEveryFaultInOrderAndMarksTheColumn() {
    List<Diagnostic> errors = errors("t: a | * b\nnonsense\nu: z-a");
    assertThat(errors).extracting(error -> error.place().line()).containsExactly(1, 2, 3);
    assertThat(errors.get(0).place().excerpt()).containsExactly("t: a | * b", "       ^");
  }

  @Property(tries = 2000, seed = "4")
  void anyTextGivesALexerOrAFaultWithItsLine(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder rules = new StringBuilder("ab = a\nu: !\nt:");
    for (int i = random.nextInt(14); i > 0; i--) {
      rules.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    try {
      assertThat(LexerTest.tokens(Lexer.compile(rules.toString()), "!")).isEqualTo("u");
    } catch (InputException e) {
      assertThat(e.diagnostics()).as(rules.toString()).allMatch(it -> it.place().line() >= 3);
    }
  }

  @Test
  void stopsAtRulesThatBlowUp() {
    StringBuilder doubling = new StringBuilder("t: n40_\nn0_ = a\n");
    for (int n = 1; n <= 40; n++) {
      doubling.append("n" + n + "_ = n" + (n - 1) + "_ n" + (n - 1) + "_\n");
    }
    assertOnly(errors(doubling.toString()), "limit", 0, "too large");
    assertOnly(errors("t: (a|b)* a" + " (a|b)".repeat(30)), "limit", 0, "too large");
  }
}
