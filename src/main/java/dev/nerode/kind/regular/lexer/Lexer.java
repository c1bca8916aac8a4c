package dev.nerode.kind.regular.lexer;

import dev.nerode.budget.Budget;
import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.automata.SubsetConstruction;
import dev.nerode.text.Unseen;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A scanner generated from rules. It takes the longest match; on a tie keywords and punctuation
 * win, then the earlier rule. Immutable, so threads can share one.
 */
public final class Lexer {
  /** Charged for storing a part of an expression, and its states. */
  static final int STEPS_PER_PART = 128;

  static final int STEPS_PER_EDGE = 16;

  /** Enough for a few thousand keywords. */
  private static final int STEPS_TO_COMPILE = 3 * Budget.STANDARD_STEPS;

  /** How often, on average, a scan may read a character in vain. */
  private static final int STEPS_PER_CHARACTER = 200;

  private static final List<String> IDENTIFIER_NAMES =
      List.of("id", "ident", "identifier", "name", "var", "variable");

  private final List<String> tokenNames;
  private final List<String> identifiers;
  private final List<Diagnostic> warnings;
  private final int nfaStates;
  private final int dfaStates;
  private final LexerTable table;
  private final PackedTable packed;

  private Lexer(String text, Budget budget) {
    RuleFaults findings = new RuleFaults();
    RuleSet rules = RuleSet.read(text, findings, budget);
    Intervals intervals = new Intervals(rules);
    Nfa nfa = TaggedNfa.of(rules, intervals, budget);
    SubsetConstruction subsets = SubsetConstruction.of(nfa, budget);
    int[] winners = TokenPriority.of(subsets, rules, findings);
    // Several rules may make the same token.
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int[] tokenOfRule =
        rules.tokens().stream()
            .mapToInt(token -> numbers.computeIfAbsent(token.rule().name(), name -> numbers.size()))
            .toArray();
    tokenNames = List.copyOf(numbers.keySet());
    budget.spend((long) tokenNames.size() * winners.length / STEPS_PER_EDGE);
    table =
        new LexerTable(
            subsets.dfa(),
            state -> winners[state] < 0 ? LexerTable.NONE : tokenOfRule[winners[state]],
            tokenNames,
            intervals);
    packed = new PackedTable(table);
    identifiers = identifiersOf(rules);
    warnings = findings.warnings();
    nfaStates = nfa.size();
    dfaStates = subsets.dfa().sizeWithoutDeadState();
  }

  /**
   * Generates the lexer of a rule file's text, whose lines end in LF.
   *
   * @throws InputException with the line of each fault, or if the automata grow too large
   */
  public static Lexer compile(String rules) {
    try {
      return new Lexer(rules, new Budget(STEPS_TO_COMPILE));
    } catch (BudgetExceededException e) {
      throw InputException.limit(
          e.getMessage()
              + " The automaton of these rules is too large. Simplify the longest ones.");
    }
  }

  private static List<String> identifiersOf(RuleSet rules) {
    return rules.tokens().stream()
        .map(Expression::rule)
        .filter(rule -> rule.kind() == Rule.Kind.TOKEN)
        .map(Rule::name)
        .filter(name -> IDENTIFIER_NAMES.contains(name.toLowerCase(Locale.ROOT)))
        .filter(Unseen.values())
        .toList();
  }

  /** Every token's name, in the order that settles ties. */
  public List<String> tokenNames() {
    return tokenNames;
  }

  /** The tokens whose names say that they are identifiers, such as {@code id}. */
  public List<String> identifiers() {
    return identifiers;
  }

  /** What is doubtful in the rules, by line. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The size of the tagged ε-NFA. */
  public int nfaStates() {
    return nfaStates;
  }

  /** The size of the DFA before minimisation, without the dead state. */
  public int dfaStates() {
    return dfaStates;
  }

  public LexerTable table() {
    return table;
  }

  /** Scans a whole text, whose lines end in LF. */
  public Scan scan(String text) {
    Budget budget = new Budget(Budget.STANDARD_STEPS + (long) STEPS_PER_CHARACTER * text.length());
    return new Scan(cursor(text, budget), text, tokenNames);
  }

  /** A cursor before a text's first token. Each character read in vain costs one step. */
  public InputCursor cursor(String text, Budget budget) {
    return new InputCursor(packed, text, budget);
  }
}
