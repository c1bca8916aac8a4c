package dev.nerode.kind.contextfree.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.step.Working;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The FIRST and FOLLOW sets of a grammar's variables. A member is a terminal's index, or a mark.
 */
public final class FirstFollow {
  /** In FIRST: the variable derives ε. */
  public static final int EMPTY = Integer.MAX_VALUE;

  /** In FOLLOW: the variable can stand last. */
  public static final int END = Integer.MAX_VALUE - 1;

  private final Grammar grammar;
  private final Budget budget;
  private final List<List<Set<Integer>>> firstRounds;
  private final List<List<Set<Integer>>> followRounds;

  /** Works the sets out in rounds, each from the round before. */
  public FirstFollow(Grammar grammar, Budget budget) {
    this.grammar = grammar;
    this.budget = budget;
    List<List<Set<Integer>>> firsts =
        rounds((variable, known) -> firstOf(grammar, variable, known));
    firstRounds = firsts;
    followRounds =
        rounds(
            (variable, known) -> followOf(grammar, variable, firsts.get(firsts.size() - 1), known));
  }

  private List<List<Set<Integer>>> rounds(
      BiFunction<Integer, List<Set<Integer>>, Set<Integer>> equation) {
    int variables = grammar.variables().size();
    long size = grammar.rules().stream().mapToLong(rule -> rule.right().size() + 1L).sum();
    List<List<Set<Integer>>> rounds =
        new ArrayList<>(List.of(Collections.nCopies(variables, Set.<Integer>of())));
    while (true) {
      budget.spend(size * (variables + 8L * grammar.alphabet().size()));
      List<Set<Integer>> last = rounds.get(rounds.size() - 1);
      List<Set<Integer>> next =
          IntStream.range(0, variables)
              .mapToObj(variable -> equation.apply(variable, last))
              .toList();
      if (next.equals(last)) {
        return rounds;
      }
      rounds.add(next);
    }
  }

  /** By variable. */
  public List<Set<Integer>> first() {
    return firstRounds.get(firstRounds.size() - 1);
  }

  /** By variable. */
  public List<Set<Integer>> follow() {
    return followRounds.get(followRounds.size() - 1);
  }

  /** What a variable's FIRST must be if the variables have these. */
  public static Set<Integer> firstOf(Grammar grammar, int variable, List<Set<Integer>> first) {
    Set<Integer> members = new HashSet<>();
    grammar.rulesOf(variable).forEach(rule -> members.addAll(firstOf(rule.right(), first)));
    return members;
  }

  private static Set<Integer> firstOf(List<Integer> form, List<Set<Integer>> first) {
    Set<Integer> members = new HashSet<>(Set.of(EMPTY));
    for (int at = 0; at < form.size() && members.remove(EMPTY); at++) {
      members.addAll(
          Grammar.isVariable(form.get(at)) ? first.get(form.get(at)) : Set.of(~form.get(at)));
    }
    return members;
  }

  /** What a variable's FOLLOW must be if the variables have these sets. */
  public static Set<Integer> followOf(
      Grammar grammar, int variable, List<Set<Integer>> first, List<Set<Integer>> follow) {
    Set<Integer> members = new HashSet<>(variable == grammar.start() ? Set.of(END) : Set.of());
    for (Rule rule : grammar.rules()) {
      List<Integer> right = rule.right();
      for (int at = 0; at < right.size(); at++) {
        if (right.get(at) == variable) {
          members.addAll(
              lookahead(right.subList(at + 1, right.size()), first, follow.get(rule.left())));
        }
      }
    }
    return members;
  }

  private static Set<Integer> lookahead(
      List<Integer> form, List<Set<Integer>> first, Set<Integer> after) {
    Set<Integer> members = firstOf(form, first);
    if (members.remove(EMPTY)) {
      members.addAll(after);
    }
    return members;
  }

  /** Whether a part of the budget is enough to show that the grammar's useful rules are LL(1). */
  public static boolean provesLl1(Grammar grammar, Budget budget) {
    return Budget.attempt(() -> new FirstFollow(Variables.useful(grammar), budget.part()).isLl1())
        .orElse(false);
  }

  /** Whether the next symbol always picks the rule, which proves the grammar unambiguous. */
  public boolean isLl1() {
    return grammar.defined().stream()
        .allMatch(
            variable -> {
              Set<Integer> taken = new HashSet<>();
              return grammar.rulesOf(variable).stream()
                  .allMatch(
                      rule ->
                          lookahead(rule.right(), first(), follow().get(variable)).stream()
                              .allMatch(taken::add));
            });
  }

  /** A set's members: the terminals in the alphabet's order, and then $ or ε. */
  public List<String> names(Set<Integer> members) {
    return members.stream()
        .sorted()
        .map(
            it ->
                it == EMPTY ? Notation.EMPTY_WORD : it == END ? "$" : grammar.alphabet().symbol(it))
        .toList();
  }

  /** "{a, ε}". */
  public String text(Set<Integer> members) {
    return members.isEmpty() ? Notation.EMPTY_SET : "{" + String.join(", ", names(members)) + "}";
  }

  /** Both kinds of set, round by round. */
  public void explain(Working working) {
    working.heading("FIRST");
    working.say(
        "A rule gives the FIRST of its first symbol, and of the next for as long as those before"
            + " can be ε. If all can, it gives ε. Repeat until nothing changes.");
    table(firstRounds, working);
    working.heading("FOLLOW");
    working.say(
        "The start is followed by $. A variable in a rule is followed by the FIRST of what stands"
            + " after it, and if that can be ε, by the FOLLOW of the rule's own variable.");
    table(followRounds, working);
  }

  private void table(List<List<Set<Integer>>> rounds, Working working) {
    working.table(
        IntStream.range(0, rounds.size())
            .mapToObj(round -> round == 0 ? "variable" : "round " + round)
            .toList());
    for (int variable : grammar.defined()) {
      working.row(
          Stream.concat(
                  Stream.of(grammar.name(variable)),
                  rounds.stream().skip(1).map(round -> text(round.get(variable))))
              .toList());
    }
  }

  /** The finished sets. */
  public void summarise(Working working) {
    working.table("variable", "FIRST", "FOLLOW");
    grammar
        .defined()
        .forEach(
            it -> working.row(grammar.name(it), text(first().get(it)), text(follow().get(it))));
  }
}
