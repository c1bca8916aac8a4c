package dev.nerode.kind.regular.lexer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.budget.Budget;
import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random rules and texts, against a scanner that tries every rule on every prefix. */
class LongestMatchTest {
  private static final List<String> SYMBOLS = List.of("a", "b", "c", "😀");

  /** An expression in our notation, and the oracle's automaton of it. */
  private record Sample(String text, Automaton automaton) {}

  @Property(tries = 400, seed = "4")
  void agreesWithTheObviousScanner(@ForAll long seed) {
    Random random = new Random(seed);
    Map<String, Automaton> byPriority = new LinkedHashMap<>();
    String keyword = symbol(random) + symbol(random);
    byPriority.put(keyword, Automaton.makeString(keyword));
    StringBuilder rules = new StringBuilder();
    for (int rule = 0; rule < 3; rule++) {
      Sample part = expression(random, 3);
      String last = symbol(random);
      rules.append(
          "T" + rule + ": P" + rule + " " + last + "\nP" + rule + " = " + part.text + "\n");
      byPriority.put("T" + rule, part.automaton.concatenate(Automaton.makeString(last)));
    }
    Lexer lexer = Lexer.compile(rules + "{ " + keyword + " }");
    StringBuilder text = new StringBuilder();
    for (int run = 0; run < 5; run++) {
      String unit = symbol(random) + (random.nextBoolean() ? symbol(random) : "");
      text.append(unit.repeat(random.nextInt(25))).append(random.nextInt(5) == 0 ? " " : "");
    }
    List<String> found = new ArrayList<>();
    for (InputCursor cursor = lexer.cursor(text.toString(), Budget.standard());
        cursor.advance(); ) {
      String token =
          cursor.token() == InputCursor.STRAY ? "stray" : lexer.tokenNames().get(cursor.token());
      found.add(token + " " + text.substring(cursor.start(), cursor.end()));
    }
    assertThat(found).as("%s on %s", rules, text).isEqualTo(slowly(byPriority, text.toString()));
  }

  private static List<String> slowly(Map<String, Automaton> byPriority, String text) {
    byPriority.values().forEach(Automaton::determinize);
    List<String> found = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      String token = "stray";
      int end = start;
      for (Map.Entry<String, Automaton> rule : byPriority.entrySet()) {
        for (int to = end + 1; to <= text.length(); to++) {
          if (rule.getValue().run(text.substring(start, to))) {
            token = rule.getKey();
            end = to;
          }
        }
      }
      end = Math.max(end, text.offsetByCodePoints(start, 1));
      if (text.charAt(start) != ' ') {
        found.add(token + " " + text.substring(start, end));
      }
      start = end;
    }
    return found;
  }

  private static String symbol(Random random) {
    return SYMBOLS.get(random.nextInt(SYMBOLS.size()));
  }

  private static Sample expression(Random random, int depth) {
    if (depth == 0) {
      String symbol = symbol(random);
      return switch (random.nextInt(6)) {
        case 0 -> new Sample("\\L", Automaton.makeEmptyString());
        case 1, 2 -> new Sample("a - b", Automaton.makeCharRange('a', 'b'));
        default -> new Sample(symbol, Automaton.makeString(symbol));
      };
    }
    Sample a = expression(random, depth - 1);
    Sample b = expression(random, random.nextInt(depth));
    return switch (random.nextInt(4)) {
      case 0 -> new Sample("(" + a.text + ")*", a.automaton.repeat());
      case 1 -> new Sample("(" + a.text + ")+", a.automaton.repeat(1));
      case 2 -> new Sample("(" + a.text + "|" + b.text + ")", a.automaton.union(b.automaton));
      default -> new Sample(a.text + " " + b.text, a.automaton.concatenate(b.automaton));
    };
  }
}
