package dev.nerode.kind.contextfree.grammar;

import java.util.List;

/** A shape that an exercise may ask of every rule. */
public enum Form {
  CHOMSKY(
      "in Chomsky normal form",
      "A rule has two variables or one terminal. Only the start may have ε, and then it stands on"
          + " no right side."),
  GREIBACH(
      "in Greibach normal form",
      "A rule has a terminal and then only variables. Only the start may have ε, and then it stands"
          + " on no right side."),
  RIGHT_LINEAR("right-linear", "A rule has at most one variable, in last place.");

  private final String phrase;
  private final String definition;

  Form(String phrase, String definition) {
    this.phrase = phrase;
    this.definition = definition;
  }

  /** What completes "The grammar is …". */
  public String phrase() {
    return phrase;
  }

  /** In whole sentences. */
  public String definition() {
    return definition;
  }

  /** The rules that do not have this shape. */
  public List<Rule> misfits(Grammar grammar) {
    boolean startRecurs =
        grammar.rules().stream().anyMatch(rule -> rule.right().contains(grammar.start()));
    return grammar.rules().stream()
        .filter(
            rule ->
                rule.right().isEmpty()
                    ? this != RIGHT_LINEAR && (rule.left() != grammar.start() || startRecurs)
                    : !fits(rule.right()))
        .toList();
  }

  private boolean fits(List<Integer> right) {
    long variables = right.stream().filter(Grammar::isVariable).count();
    return switch (this) {
      case CHOMSKY -> right.size() == 1 ? variables == 0 : right.size() == 2 && variables == 2;
      case GREIBACH -> !Grammar.isVariable(right.get(0)) && variables == right.size() - 1;
      case RIGHT_LINEAR -> variables == (Grammar.isVariable(right.get(right.size() - 1)) ? 1 : 0);
    };
  }
}
