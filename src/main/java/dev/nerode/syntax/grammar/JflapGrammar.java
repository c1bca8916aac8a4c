package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.syntax.tree.Element;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** JFLAP's grammars, in which a typed |, λ or space means what its author meant. */
public final class JflapGrammar {
  private JflapGrammar() {}

  /** Version 8 names the start. Before that, it is the first rule's variable. */
  public static WrittenGrammar read(JflapFile file) {
    Source source = file.source();
    boolean eight = file.isVersion8();
    Alphabet alphabet = source.expected().alphabet();
    List<RawRule> rules = new ArrayList<>();
    for (Element rule : eight ? file.part("production_set") : source.xml().all("production")) {
      String left = rule.textOf(eight ? "lhs" : "left").replace(" ", "");
      String right = rule.textOf(eight ? "rhs" : "right");
      if (!left.isEmpty()) {
        rules.add(
            new RawRule(
                left,
                eight && (alphabet == null || !alphabet.hasNames())
                    ? right.replace(" ", "")
                    : right,
                rule.place()));
      } else if (!right.isBlank()) {
        source.unexplained(
            "unexplained",
            "A rule has no left side, and was left out, as JFLAP does. Give it its variable.",
            rule.place());
      }
    }
    // JFLAP's variables are single capitals, so letters after one are further symbols.
    rules.stream()
        .filter(
            rule ->
                rule.left().chars().filter(Character::isLetter).count() > 1
                    || !Character.isUpperCase(rule.left().charAt(0)))
        .findFirst()
        .ifPresent(
            rule -> {
              throw RuleSymbols.notContextFree(rule.left(), rule.place());
            });
    rules.stream()
        .filter(
            rule ->
                rule.right()
                    .chars()
                    .anyMatch(
                        c -> "|λε".indexOf(c) >= 0 && (alphabet == null || !alphabet.uses(c))))
        .findFirst()
        .ifPresent(
            rule ->
                source.report(
                    Diagnostic.warning(
                            "rule-read-as-meant",
                            "JFLAP takes a typed |, λ or ε for a terminal. Here "
                                + Notation.quoted(rule.right())
                                + " was read as a book means it.")
                        .at(rule.place())));
    String start = eight ? file.value("start_var") : rules.isEmpty() ? "" : rules.get(0).left();
    return RuleSymbols.read(rules, start, alphabet, true, source);
  }
}
