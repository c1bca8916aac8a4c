package dev.nerode.kind.contextfree;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Move;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Slow and obvious stand-ins for the algorithms, on words whose symbols are single characters. */
public final class Brute {
  public static final Alphabet AB = Alphabet.of("ab");

  private Brute() {}

  /** The words of a grammar up to a length. */
  public static Set<String> words(Grammar grammar, int longest) {
    return trees(grammar, longest).get(grammar.start()).keySet();
  }

  /** For each variable its words, each with its number of trees: 1, or 2 for several. */
  public static List<Map<String, Integer>> trees(Grammar grammar, int longest) {
    List<Map<String, Integer>> known = Collections.nCopies(grammar.variables().size(), Map.of());
    while (true) {
      List<Map<String, Integer>> next = new ArrayList<>();
      grammar.variables().forEach(variable -> next.add(new HashMap<>()));
      for (Rule rule : grammar.rules()) {
        Map<String, Integer> made = Map.of("", 1);
        for (int symbol : rule.right()) {
          made =
              joined(
                  made, symbol < 0 ? Map.of(grammar.name(symbol), 1) : known.get(symbol), longest);
        }
        made.forEach((word, count) -> next.get(rule.left()).merge(word, count, Brute::sum));
      }
      if (next.equals(known)) {
        return known;
      }
      known = next;
    }
  }

  private static Map<String, Integer> joined(
      Map<String, Integer> left, Map<String, Integer> right, int longest) {
    Map<String, Integer> joined = new HashMap<>();
    left.forEach(
        (first, some) ->
            right.forEach(
                (second, more) -> {
                  if (first.length() + second.length() <= longest) {
                    joined.merge(first + second, Math.min(2, some * more), Brute::sum);
                  }
                }));
    return joined;
  }

  private static int sum(int one, int other) {
    return Math.min(2, one + other);
  }

  /** All words over a and b up to a length, shortest first. */
  public static List<String> all(int longest) {
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < longest; i++) {
      words.add(words.get(i) + "a");
      words.add(words.get(i) + "b");
    }
    return words;
  }

  /** Whether some run accepts whose stack never holds more than so many symbols. */
  public static boolean accepts(Pda machine, String word, int highest) {
    record Moment(int state, String rest, String stack) {}
    List<Moment> queue =
        new ArrayList<>(
            List.of(new Moment(machine.starts()[0], word, String.join("", machine.bottom()))));
    Set<Moment> seen = new HashSet<>(queue);
    for (int i = 0; i < queue.size(); i++) {
      Moment now = queue.get(i);
      if (now.rest.isEmpty()
          && (machine.acceptance() == Acceptance.EMPTY_STACK
              ? now.stack.isEmpty()
              : machine.states().get(now.state).accepting())) {
        return true;
      }
      for (Move move : machine.moves()) {
        String read = String.join("", move.read());
        String pop = String.join("", move.pop());
        if (move.from() == now.state && now.rest.startsWith(read) && now.stack.startsWith(pop)) {
          Moment next =
              new Moment(
                  move.to(),
                  now.rest.substring(read.length()),
                  String.join("", move.push()) + now.stack.substring(pop.length()));
          if (next.stack.length() <= highest && seen.add(next)) {
            queue.add(next);
          }
        }
      }
    }
    return false;
  }

  /** A grammar over a and b with up to three variables. */
  public static Grammar grammar(Random random) {
    int variables = 1 + random.nextInt(3);
    List<Rule> rules = new ArrayList<>();
    for (int i = variables + 1 + random.nextInt(4); i > 0; i--) {
      rules.add(
          new Rule(
              i % variables,
              Stream.generate(() -> random.nextInt(variables + 2) - 2)
                  .limit(random.nextInt(4))
                  .toList()));
    }
    return new Grammar(AB, List.of("S", "A", "B").subList(0, variables), 0, rules);
  }

  /** The grammar with one rule dropped, added, or changed in one symbol. */
  public static Grammar mutant(Grammar grammar, Random random) {
    List<Rule> rules = new ArrayList<>(grammar.rules());
    int terminals = grammar.alphabet().size();
    Supplier<Integer> symbol =
        () -> random.nextInt(grammar.variables().size() + terminals) - terminals;
    Rule rule = rules.get(random.nextInt(rules.size()));
    List<Integer> right = new ArrayList<>(rule.right());
    int sort = random.nextInt(6);
    if (sort > 1 || (sort == 0 && rules.size() > 1)) {
      rules.remove(rule);
    }
    if (sort == 1) {
      right = Stream.generate(symbol).limit(random.nextInt(4)).toList();
    } else if (sort >= 3 && !right.isEmpty()) {
      right.remove(random.nextInt(right.size()));
    }
    if (sort == 2 || sort >= 4) {
      right.add(random.nextInt(right.size() + 1), symbol.get());
    }
    if (sort > 0) {
      rules.add(new Rule(rule.left(), right));
    }
    return grammar.with(rules);
  }

  /** A machine over a and b with up to three states, and moves that read, pop and push any few. */
  public static Pda machine(Random random) {
    int size = 1 + random.nextInt(3);
    BiFunction<String, Integer, List<String>> some =
        (symbols, most) ->
            Stream.generate(() -> "" + symbols.charAt(random.nextInt(symbols.length())))
                .limit(Math.min(random.nextInt(most + 2), most))
                .toList();
    List<Move> moves = new ArrayList<>();
    for (int i = 3 + random.nextInt(5); i > 0; i--) {
      int most = random.nextInt(8) == 0 ? 2 : 1;
      moves.add(
          new Move(
              random.nextInt(size),
              some.apply("ab", most),
              some.apply("ZA", most),
              some.apply("ZA", random.nextInt(3)),
              random.nextInt(size)));
    }
    return new Pda(
        IntStream.range(0, size)
            .mapToObj(i -> new Drawing.State("q" + i, i == 0, i == size - 1))
            .toList(),
        moves,
        random.nextInt(4) == 0 ? List.of() : List.of("Z"),
        Acceptance.values()[random.nextInt(2)]);
  }

  /** Typed rules, with semicolons between the lines. */
  public static Grammar typed(String rules, Alphabet alphabet) {
    return ((GrammarAnswer)
            Kinds.read(
                    rules.replace(';', '\n'), new Expectation(Grammars.GRAMMAR, alphabet, Map.of()))
                .answer())
        .grammar();
  }
}
