package dev.nerode.kind.contextfree.grammar;

import dev.nerode.budget.Budget;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Draws;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Some words of a grammar, the same on every machine. A word is a string with a character for each
 * terminal, whose code is its index in the alphabet.
 */
public final class Samples {
  private static final int LONGEST = 400;

  /** The words on either side of a variable in a form that the start derives. */
  private record Context(String before, String after) {
    int length() {
      return before.length() + after.length();
    }
  }

  private final Grammar grammar;
  private final Budget budget;
  private final @Nullable String[] shortest;
  private final Draws draws = new Draws();
  private @Nullable Context @Nullable [] contexts;

  /** Finds a shortest word for each variable, unless that has more than 400 symbols. */
  public Samples(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    shortest = new String[grammar.variables().size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = grammar.rules().size() - 1; i >= 0; i--) {
        Rule rule = grammar.rules().get(i);
        String word = shortest(rule.right());
        String known = shortest[rule.left()];
        if (word != null && (known == null || word.length() < known.length())) {
          shortest[rule.left()] = word;
          changed = true;
        }
      }
    }
  }

  /** The symbols of a word. */
  public static List<String> spelt(String word, Alphabet alphabet) {
    return word.chars().mapToObj(alphabet::symbol).toList();
  }

  /** A shortest word of a form; null if it has none. */
  public @Nullable String shortest(List<Integer> form) {
    budget.spend(1L + form.size());
    StringBuilder word = new StringBuilder();
    for (int symbol : form) {
      String part = Grammar.isVariable(symbol) ? shortest[symbol] : String.valueOf((char) ~symbol);
      if (part == null || word.length() + part.length() > LONGEST) {
        return null;
      }
      word.append(part);
    }
    return word.toString();
  }

  /** A shortest word of the start in which a variable derives {@code word}. */
  public Optional<String> around(int variable, String word) {
    return Optional.ofNullable(contexts()[variable]).map(it -> it.before + word + it.after);
  }

  private @Nullable Context[] contexts() {
    if (contexts != null) {
      return contexts;
    }
    @Nullable Context[] best = new Context[shortest.length];
    best[grammar.start()] = new Context("", "");
    List<Integer> queue = new ArrayList<>(List.of(grammar.start()));
    for (int i = 0; i < queue.size(); i++) {
      Context outer = Objects.requireNonNull(best[queue.get(i)]);
      for (Rule rule : grammar.rulesOf(queue.get(i))) {
        List<Integer> right = rule.right();
        for (int at = 0; at < right.size(); at++) {
          int symbol = right.get(at);
          String before = Grammar.isVariable(symbol) ? shortest(right.subList(0, at)) : null;
          String after = before == null ? null : shortest(right.subList(at + 1, right.size()));
          if (before != null && after != null) {
            Context inner = new Context(outer.before + before, after + outer.after);
            Context known = best[symbol];
            if (inner.length() < (known == null ? LONGEST : known.length())) {
              best[symbol] = inner;
              queue.add(symbol);
            }
          }
        }
      }
    }
    contexts = best;
    return best;
  }

  /** For each rule, a shortest word of the start that uses it. */
  public List<String> throughEachRule() {
    return grammar.rules().stream()
        .flatMap(
            rule ->
                Optional.ofNullable(shortest(rule.right()))
                    .flatMap(word -> around(rule.left(), word))
                    .stream())
        .filter(Unseen.values())
        .toList();
  }

  /** A word of a variable: so many rules are drawn by lot, and the rest is as short as can be. */
  public Optional<String> drawn(int variable, int rules) {
    List<Integer> form = new ArrayList<>(List.of(variable));
    for (int left = rules; left > 0; left--) {
      budget.spend(form.size());
      int[] open =
          IntStream.range(0, form.size()).filter(at -> Grammar.isVariable(form.get(at))).toArray();
      if (open.length == 0) {
        break;
      }
      int at = open[draws.below(open.length)];
      List<Rule> choices = grammar.rulesOf(form.get(at));
      // The last variable is kept alive, or most words would be very short.
      List<Rule> growing =
          choices.stream()
              .filter(rule -> rule.right().stream().anyMatch(Grammar::isVariable))
              .toList();
      choices = open.length == 1 && left > 1 && !growing.isEmpty() ? growing : choices;
      if (!choices.isEmpty()) {
        form.remove(at);
        form.addAll(at, choices.get(draws.below(choices.size())).right());
      }
    }
    return Optional.ofNullable(shortest(form));
  }
}
