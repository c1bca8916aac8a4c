package dev.nerode.kind.contextfree.language;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.words.GrammarWords;
import dev.nerode.kind.contextfree.words.ListedWords;
import dev.nerode.kind.contextfree.words.WordSets;
import dev.nerode.kind.contextfree.words.WordsByLength;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.sets.DescribedSet;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A language as an exercise gives it. All its parts are over the exercise's alphabet. */
public sealed interface Language {
  Alphabet alphabet();

  /** Its words, among sets whose alphabet may have further symbols. */
  WordsByLength words(WordSets sets);

  boolean accepts(List<String> word, Budget budget);

  /** The same for a word over the alphabet that may be too long to write out. */
  default boolean contains(RunWord word, Budget budget) {
    return accepts(word.spelt(alphabet()), budget);
  }

  /** How long its words may be before they follow its general rule, as far as its form tells. */
  int largestConstant();

  /** All the words over an alphabet. */
  static Language all(Alphabet alphabet) {
    return new Recognised(Dfa.constant(alphabet, true));
  }

  /** A grammar for it, where the closure properties give one. */
  Optional<Grammar> toGrammar(Budget budget);

  /** The words of a grammar. */
  record Generated(Grammar grammar) implements Language {
    @Override
    public Alphabet alphabet() {
      return grammar.alphabet();
    }

    @Override
    public WordsByLength words(WordSets sets) {
      return new GrammarWords(grammar, sets);
    }

    @Override
    public boolean accepts(List<String> word, Budget budget) {
      return Parse.of(grammar, word, budget).accepts();
    }

    @Override
    public int largestConstant() {
      return grammar.rules().stream().mapToInt(rule -> rule.right().size()).max().orElse(0);
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
      return Optional.of(grammar);
    }
  }

  /** The words of a minimal DFA. */
  record Recognised(Dfa dfa) implements Language {
    @Override
    public Alphabet alphabet() {
      return dfa.alphabet();
    }

    @Override
    public WordsByLength words(WordSets sets) {
      Map<Integer, Integer> known = new HashMap<>();
      return length -> from(0, length, sets, known);
    }

    private int from(int state, int length, WordSets sets, Map<Integer, Integer> known) {
      if (length == 0) {
        return dfa.isAccepting(state) ? WordSets.EPSILON : WordSets.NONE;
      }
      int key = state * (WordsByLength.LONGEST + 1) + length;
      Integer set = known.get(key);
      if (set == null) {
        set =
            sets.branching(
                symbol -> {
                  int own = alphabet().indexOf(sets.alphabet().symbol(symbol));
                  return own < 0
                      ? WordSets.NONE
                      : from(dfa.next(state, own), length - 1, sets, known);
                });
        known.put(key, set);
      }
      return set;
    }

    @Override
    public boolean accepts(List<String> word, Budget budget) {
      return word.stream().allMatch(alphabet()::contains) && dfa.accepts(alphabet().join(word));
    }

    @Override
    public boolean contains(RunWord word, Budget budget) {
      return word.isAcceptedBy(dfa, budget);
    }

    @Override
    public int largestConstant() {
      return dfa.size();
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
      budget.spend(64L * dfa.size() * alphabet().size());
      return Optional.of(Automata.grammarOf(dfa.toNfa()));
    }
  }

  /** The words of a set in set notation. */
  record Described(DescribedSet set, ListedWords listed) implements Language {
    public Described(DescribedSet set) {
      this(set, new ListedWords(set.alphabet(), set::words));
    }

    @Override
    public Alphabet alphabet() {
      return set.alphabet();
    }

    @Override
    public WordsByLength words(WordSets sets) {
      return listed.in(sets);
    }

    @Override
    public boolean accepts(List<String> word, Budget budget) {
      return set.contains(word, budget);
    }

    @Override
    public boolean contains(RunWord word, Budget budget) {
      return set.contains(word, budget);
    }

    @Override
    public int largestConstant() {
      return set.largestConstant();
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
      return Optional.empty();
    }
  }

  /** The complement, which need not be context-free. */
  record Not(Language part) implements Language {
    @Override
    public Alphabet alphabet() {
      return part.alphabet();
    }

    @Override
    public WordsByLength words(WordSets sets) {
      WordsByLength all = all(alphabet()).words(sets);
      WordsByLength some = part.words(sets);
      return length -> sets.difference(all.of(length), some.of(length));
    }

    @Override
    public boolean accepts(List<String> word, Budget budget) {
      return word.stream().allMatch(alphabet()::contains) && !part.accepts(word, budget);
    }

    @Override
    public boolean contains(RunWord word, Budget budget) {
      return !part.contains(word, budget);
    }

    @Override
    public int largestConstant() {
      return part.largestConstant();
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
      return Optional.empty();
    }
  }

  /** The intersection. */
  record Both(Language one, Language other) implements Language {
    @Override
    public Alphabet alphabet() {
      return one.alphabet();
    }

    @Override
    public WordsByLength words(WordSets sets) {
      WordsByLength first = one.words(sets);
      WordsByLength second = other.words(sets);
      return length -> sets.intersection(first.of(length), second.of(length));
    }

    @Override
    public boolean accepts(List<String> word, Budget budget) {
      return one.accepts(word, budget) && other.accepts(word, budget);
    }

    @Override
    public boolean contains(RunWord word, Budget budget) {
      return one.contains(word, budget) && other.contains(word, budget);
    }

    @Override
    public int largestConstant() {
      return Math.max(one.largestConstant(), other.largestConstant());
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
      return within(one, other, budget).or(() -> within(other, one, budget));
    }

    private static Optional<Grammar> within(Language any, Language filter, Budget budget) {
      return filter instanceof Recognised regular
          ? any.toGrammar(budget)
              .map(grammar -> Automata.intersection(grammar, regular.dfa, budget))
          : Optional.empty();
    }
  }

  /** The union. */
  record Either(Language one, Language other) implements Language {
    @Override
    public Alphabet alphabet() {
      return one.alphabet();
    }

    @Override
    public WordsByLength words(WordSets sets) {
      WordsByLength first = one.words(sets);
      WordsByLength second = other.words(sets);
      return length -> sets.union(first.of(length), second.of(length));
    }

    @Override
    public boolean accepts(List<String> word, Budget budget) {
      return one.accepts(word, budget) || other.accepts(word, budget);
    }

    @Override
    public boolean contains(RunWord word, Budget budget) {
      return one.contains(word, budget) || other.contains(word, budget);
    }

    @Override
    public int largestConstant() {
      return Math.max(one.largestConstant(), other.largestConstant());
    }

    @Override
    public Optional<Grammar> toGrammar(Budget budget) {
      return one.toGrammar(budget)
          .flatMap(first -> other.toGrammar(budget).map(second -> union(first, second)));
    }

    private static Grammar union(Grammar first, Grammar second) {
      int offset = first.variables().size();
      int start = offset + second.variables().size();
      List<Rule> rules =
          new ArrayList<>(
              List.of(Rule.of(start, first.start()), Rule.of(start, offset + second.start())));
      rules.addAll(first.rules());
      rules.addAll(second.mapped(symbol -> Grammar.isVariable(symbol) ? offset + symbol : symbol));
      return Simplification.lettered(
          new Grammar(first.alphabet(), Collections.nCopies(start + 1, ""), start, rules));
    }
  }
}
