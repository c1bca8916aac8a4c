package dev.nerode.kind.contextfree.words;

import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The words of each variable of a grammar. ε-rules and unit rules need no removing. */
public final class GrammarWords implements WordsByLength {
  private final Grammar grammar;
  private final WordSets sets;
  private final int[] terminals;
  private final boolean[] nullable;

  /** For each variable, those that have all its words because the rest of some rule is nullable. */
  private final List<List<Integer>> heirs = new ArrayList<>();

  /** By length, and then by variable. */
  private final List<int[]> words = new ArrayList<>();

  /** The alphabet of the sets must have the terminals of the grammar's useful rules. */
  public GrammarWords(Grammar given, WordSets sets) {
    grammar =
        Simplification.binary(
            Variables.useful(given).over(sets.alphabet()), names -> "·" + names.size());
    this.sets = sets;
    terminals = new int[sets.alphabet().size()];
    nullable = Variables.nullable(grammar);
    grammar.variables().forEach(variable -> heirs.add(new ArrayList<>()));
    for (Rule rule : grammar.rules()) {
      List<Integer> right = rule.right();
      for (int at = 0; at < right.size(); at++) {
        int other = right.get(right.size() - 1 - at);
        if (Grammar.isVariable(right.get(at))
            && (right.size() == 1 || (Grammar.isVariable(other) && nullable[other]))) {
          heirs.get(right.get(at)).add(rule.left());
        }
      }
    }
  }

  @Override
  public int of(int length) {
    while (words.size() <= length) {
      words.add(next(words.size()));
    }
    return words.get(length)[grammar.start()];
  }

  private int[] next(int length) {
    int[] level = new int[nullable.length];
    sets.spend(1 + level.length / 4);
    if (length == 0) {
      Arrays.setAll(level, variable -> nullable[variable] ? WordSets.EPSILON : WordSets.NONE);
      return level;
    }
    for (Rule rule : grammar.rules()) {
      for (int piece : pieces(rule, length)) {
        level[rule.left()] = sets.union(level[rule.left()], piece);
      }
    }
    List<Integer> changed = new ArrayList<>();
    for (int variable = level.length - 1; variable >= 0; variable--) {
      changed.add(variable);
    }
    for (int i = 0; i < changed.size(); i++) {
      for (int heir : heirs.get(changed.get(i))) {
        sets.spend(1);
        int more = sets.union(level[heir], level[changed.get(i)]);
        if (more != level[heir]) {
          level[heir] = more;
          changed.add(heir);
        }
      }
    }
    return level;
  }

  /**
   * A rule's words of a length, as a set for each way to share the length among its symbols. Until
   * that length is worked out, the ways in which one variable takes all of it are missing.
   */
  List<Integer> pieces(Rule rule, int length) {
    List<Integer> right = rule.right();
    if (right.size() < 2) {
      return List.of(
          right.isEmpty()
              ? length == 0 ? WordSets.EPSILON : WordSets.NONE
              : of(right.get(0), length));
    }
    int first = right.get(0);
    int second = right.get(1);
    int least = !Grammar.isVariable(first) ? 1 : Grammar.isVariable(second) ? 0 : length - 1;
    int most = Grammar.isVariable(first) && Grammar.isVariable(second) ? length : least;
    List<Integer> pieces = new ArrayList<>();
    sets.spend(1 + (most - least) / 4);
    for (int cut = Math.max(0, least); cut <= Math.min(most, length); cut++) {
      int piece = sets.concatenation(of(first, cut), of(second, length - cut));
      if (piece != WordSets.NONE) {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  private int of(int symbol, int length) {
    if (Grammar.isVariable(symbol)) {
      return length < words.size() ? words.get(length)[symbol] : WordSets.NONE;
    } else if (length == 1 && terminals[~symbol] == WordSets.NONE) {
      terminals[~symbol] =
          sets.branching(index -> index == ~symbol ? WordSets.EPSILON : WordSets.NONE);
    }
    return length == 1 ? terminals[~symbol] : WordSets.NONE;
  }

  /** The useful rules, cut into pairs. */
  Grammar grammar() {
    return grammar;
  }
}
