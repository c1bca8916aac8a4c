package dev.nerode.kind.regular.read;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** However an answer is dressed, it is read as its own language or goes to a person. */
class PresentationTest {
  private static final Alphabet AB = Alphabet.of("ab");
  private static final List<String> WORDS =
      IntStream.range(1, 256)
          .mapToObj(
              bits -> Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b'))
          .toList();

  @Property(seed = "13", tries = 4000)
  void anAutomaton(@ForAll long seed) {
    Random random = new Random(seed);
    Wardrobe.Plain plain = Wardrobe.Plain.random(random);
    Wardrobe wardrobe = new Wardrobe(random);
    String text = wardrobe.dress(plain);
    assertThat(outcome(text, plain::accepts))
        .as("%s", text)
        .isIn(wardrobe.isOdd() ? List.of("same", "person") : List.of("same"));
  }

  @Property(seed = "13", tries = 2000)
  void anExpression(@ForAll long seed) {
    Random random = new Random(seed);
    String expression =
        "(" + expression(random, 2) + "|" + expression(random, 1) + ")*" + expression(random, 2);
    String text = new Wardrobe(random).dress(expression);
    assertThat(outcome(text, Pattern.compile(expression).asMatchPredicate()))
        .as("%s", text)
        .isEqualTo("same");
  }

  static String expression(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(4)) {
      case 0 -> random.nextBoolean() ? "a" : "b";
      case 1 -> expression(random, depth - 1) + expression(random, depth - 1);
      case 2 -> "(" + expression(random, depth - 1) + "|" + expression(random, depth - 1) + ")";
      default -> random.nextBoolean() ? "a*" : "(" + expression(random, depth - 1) + "b)*";
    };
  }

  /** What a student would get whose exercise asks for just what they meant. */
  static String outcome(String text, Predicate<String> meant) {
    Reading reading;
    try {
      reading =
          Kinds.read(
              text.getBytes(StandardCharsets.UTF_8), new Expectation(Regular.ANY, AB, Map.of()));
    } catch (InputException refused) {
      return "person";
    }
    Dfa read = RegularAnswer.of(reading.answer()).toNfa(AB).minimalDfa(Budget.standard());
    boolean same = WORDS.stream().allMatch(word -> read.accepts(word) == meant.test(word));
    return reading.findings().stream().anyMatch(Diagnostic::isBlocking)
            || (!same && !reading.unexplained().isEmpty())
        ? "person"
        : same ? "same" : "another language";
  }
}
