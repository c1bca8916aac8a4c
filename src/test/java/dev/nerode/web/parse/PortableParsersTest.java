package dev.nerode.web.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.jvm.JvmParsers;
import dev.nerode.syntax.tree.Parsers;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PortableParsersTest {

  private static final String JSON =
      """
      {"start": "q\\u0030\\n", "accept": [1, -2.50e+3, true, null],
       "transitions": {"q0": {"0": [], "1": {}}}}
      """;
  private static final String YAML =
      """
      start: &first 011 # a name
      accept: &both [*first, "no"]
      transitions:
        q0: {0: *both, 1: ~}
        q1:
          - |
            text
          -
      """;
  private static final String NOISE = "<>/&;#\"'=!?-[]{}:,*\\ \n\t\u0001x0λ";

  @Test
  void wholeTextsGiveTheSameTreesAsOnTheJvm() {

    assertThat(PortableParsers.INSTANCE.json(JSON)).isEqualTo(JvmParsers.INSTANCE.json(JSON));
    assertThat(PortableParsers.INSTANCE.yaml(YAML)).isEqualTo(JvmParsers.INSTANCE.yaml(YAML));
  }

  @Property(seed = "72", tries = 2000)
  void damagedJsonFaresAsOnTheJvm(@ForAll long seed) {
    assertSameOutcome(damaged(JSON, seed), Parsers::json);
  }

  @Property(seed = "73", tries = 1000)
  void damagedYamlFaresAsOnTheJvm(@ForAll long seed) {
    assertSameOutcome(damaged(YAML, seed), Parsers::yaml);
  }

  @Test
  void theLimitsAreTheSame() {
    StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
    for (int i = 1; i < 30; i++) {
      aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(outcome(() -> PortableParsers.INSTANCE.yaml(aliases.toString())))
        .asString()
        .contains("more than 300,000 values");
    assertSameOutcome(aliases.toString(), Parsers::yaml);
    for (int depth = Parsers.MAX_DEPTH - 1; depth <= Parsers.MAX_DEPTH + 1; depth++) {

      assertSameOutcome("[".repeat(depth) + "]".repeat(depth), Parsers::json);
      assertSameOutcome("[".repeat(depth) + "]".repeat(depth), Parsers::yaml);
    }
  }

  private static String damaged(String text, long seed) {
    Random random = new Random(seed);
    int at = random.nextInt(text.length());
    String inserted = random.nextBoolean() ? "" : "" + NOISE.charAt(random.nextInt(NOISE.length()));
    return text.substring(0, at)
        + inserted
        + text.substring(Math.min(text.length(), at + random.nextInt(3)));
  }

  private static void assertSameOutcome(String text, BiFunction<Parsers, String, Object> parse) {
    assertThat(outcome(() -> parse.apply(PortableParsers.INSTANCE, text)))
        .as(text)
        .isEqualTo(outcome(() -> parse.apply(JvmParsers.INSTANCE, text)));
  }

  /** The tree, or the fault without its place: parsers differ in how far they read past damage. */
  private static Object outcome(Supplier<Object> parse) {
    try {
      return parse.get();
    } catch (InputException e) {
      return e.diagnostics().get(0).at(Place.NOWHERE);
    }
  }
}
