package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.contextfree.Grammars;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Source;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Settles the start of a grammar whose file does not name it. Books take the first rule's, or S.
 */
final class StartVariable {
  private static final int MOST_CANDIDATES = 50;

  private StartVariable() {}

  /**
   * S if it comes first. Else the first variable that leads to all the others, with S next in line.
   */
  static Grammar chosen(Grammar grammar, Source source) {
    if (grammar.name(0).equals(source.expected().conventions().get(Grammars.START))) {
      return grammar;
    }
    int usual = usual(grammar);
    int leading =
        Stream.concat(Stream.of(0, usual), grammar.defined().stream().limit(MOST_CANDIDATES))
            .filter(variable -> leadsToAll(grammar, variable))
            .findFirst()
            .orElse(usual);
    int start = grammar.name(0).equals("S") ? 0 : leading;
    int rival =
        IntStream.of(leading, usual, 0).filter(other -> other != start).findFirst().orElse(start);
    String said = grammar.name(start) + " was taken as the start variable";
    if (rival == start) {
      return grammar.from(start);
    } else if (leadsToAll(grammar, start) && !leadsToAll(grammar, rival)) {
      if (start != 0) {
        source.report(
            Diagnostic.note("start-variable", said + ", since it leads to all the others."));
      }
    } else {
      source.unexplained(
          "unclear-start",
          said
              + ", and not "
              + grammar.name(rival)
              + ". Name the start in a line such as 'Start: S'.",
          Place.NOWHERE);
    }
    return grammar.from(
        source.readsOtherWay(Doubt.OTHER_START, grammar.name(rival)) ? rival : start);
  }

  /** In JFLAP 7 it is the first rule's variable, though the author may have meant S. */
  static Grammar first(Grammar grammar, Source source) {
    int usual = usual(grammar);
    if (usual != 0 && !leadsToAll(grammar, 0)) {
      source.unexplained(
          "unclear-start",
          "As in JFLAP, the first rule's variable is the start, and not S. Put the start's rules"
              + " first.",
          Place.NOWHERE);
    }
    return usual != 0 && source.readsOtherWay(Doubt.OTHER_START, "S")
        ? grammar.from(usual)
        : grammar;
  }

  /** S if it has rules, and else the first. */
  private static int usual(Grammar grammar) {
    int index = grammar.variables().indexOf("S");
    return index >= 0 && !grammar.rulesOf(index).isEmpty() ? index : 0;
  }

  private static boolean leadsToAll(Grammar grammar, int variable) {
    boolean[] reached = Variables.reachable(grammar, variable);
    return grammar.rules().stream().allMatch(rule -> reached[rule.left()]);
  }
}
