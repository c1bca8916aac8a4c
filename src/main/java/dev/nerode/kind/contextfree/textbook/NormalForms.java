package dev.nerode.kind.contextfree.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Cleans a grammar up, and puts it into Chomsky normal form. Each keeps the language, ε included.
 */
public final class NormalForms {
  /** An algorithm's result, and its steps for whoever wants them. */
  public record Worked(Grammar grammar, Consumer<Working> steps) {
    Worked then(Function<Grammar, Worked> next) {
      Worked later = next.apply(grammar);
      return new Worked(later.grammar, steps.andThen(later.steps));
    }
  }

  private NormalForms() {}

  /** First the variables that derive no word, and then those that the start does not reach. */
  public static Worked withoutUselessSymbols(Grammar given) {
    Grammar finishing = Variables.finishing(given);
    Grammar result = Variables.useful(given);
    return new Worked(
        result,
        working -> {
          working.heading("Removing useless symbols");
          working.say(
              "A variable is generating if one of its rules has only terminals and generating"
                  + " variables.");
          rounds(given, true, working);
          working.say(dropped(given, finishing, "has a variable that is not generating"));
          working.say(
              "In what is left, "
                  + given.name(given.start())
                  + " reaches "
                  + names(given, Variables.reachable(finishing, given.start()))
                  + ". "
                  + dropped(finishing, result, "belongs to a variable that is not reached"));
          show(result, working);
        });
  }

  private static String dropped(Grammar before, Grammar after, String reason) {
    Set<Rule> kept = new HashSet<>(after.rules());
    List<String> gone =
        before.rules().stream()
            .filter(rule -> !kept.contains(rule))
            .map(before::text)
            .map(Notation::quoted)
            .toList();
    return gone.isEmpty()
        ? "No rule " + reason + "."
        : "Drop each rule that " + reason + ": " + English.and(gone) + ".";
  }

  /**
   * The table of the variables that derive a word, or with no terminals allowed ε, round by round.
   */
  private static void rounds(Grammar grammar, boolean withTerminals, Working working) {
    Set<Integer> found = new HashSet<>();
    for (int round = 1; true; round++) {
      Map<Integer, Rule> added = new LinkedHashMap<>();
      grammar.rules().stream()
          .filter(rule -> !found.contains(rule.left()))
          .filter(
              rule ->
                  rule.right().stream()
                      .allMatch(it -> Grammar.isVariable(it) ? found.contains(it) : withTerminals))
          .forEach(rule -> added.putIfAbsent(rule.left(), rule));
      if (added.isEmpty()) {
        working.say(found.isEmpty() ? "There is none." : "A further round finds no more.");
        return;
      } else if (round == 1) {
        working.table("round", "variable", "by the rule");
      }
      for (Rule rule : added.values()) {
        working.row(Integer.toString(round), grammar.name(rule.left()), grammar.text(rule));
      }
      found.addAll(added.keySet());
    }
  }

  /** If the language has ε, a start that stands on no right side keeps it. */
  public static Worked withoutEmptyRules(Grammar given, Budget budget) {
    boolean[] nullable = Variables.nullable(given);
    Grammar bare = Simplification.withoutEmptyRules(given, budget);
    Grammar kept = nullable[given.start()] ? Simplification.withEmptyWord(bare) : bare;
    // A variable that had only ε is left with no rule.
    Grammar result = Variables.finishing(kept);
    return new Worked(
        result,
        working -> {
          working.heading("Removing ε-rules");
          working.say(
              "A variable is nullable if one of its rules is empty, or has only nullable"
                  + " variables.");
          rounds(given, false, working);
          List<Rule> changed =
              given.rules().stream()
                  .filter(rule -> rule.right().stream().anyMatch(it -> it >= 0 && nullable[it]))
                  .toList();
          if (!changed.isEmpty()) {
            working.say(
                "Copy each rule with its nullable variables left out in every way, and drop the"
                    + " empty rules and any such as A → A.");
            working.table("rule", "gives");
          }
          for (Rule rule : changed) {
            List<String> copies =
                Simplification.shortened(rule, nullable, budget).stream()
                    .map(it -> given.text(it.right()))
                    .toList();
            working.row(
                given.text(rule), copies.isEmpty() ? "nothing" : String.join(" | ", copies));
          }
          if (nullable[given.start()]) {
            working.say(
                "The language has ε, so the start "
                    + kept.name(kept.start())
                    + ", which stands on no right side, keeps an empty rule.");
          }
          if (result.rules().size() < kept.rules().size()) {
            working.say(dropped(kept, result, "has a variable that derives no other word"));
          }
          show(result, working);
        });
  }

  /** The ε-rules, if any, are copied like the others. */
  public static Worked withoutUnitRules(Grammar given, Budget budget) {
    Grammar result = Simplification.withoutUnitRules(given, budget);
    return new Worked(
        result,
        working -> {
          working.heading("Removing unit rules");
          if (given.rules().stream().noneMatch(Rule::isUnit)) {
            working.say("No rule has just one variable on its right.");
            return;
          }
          working.say(
              "Each variable takes the other rules of all the variables that unit rules lead it"
                  + " to.");
          working.table("variable", "leads to");
          for (int variable : given.defined()) {
            working.row(
                given.name(variable),
                Notation.set(
                    Simplification.unitClosure(given, variable).stream()
                        .map(given::name)
                        .toList()));
          }
          show(result, working);
        });
  }

  /** Removes ε-rules, unit rules and useless symbols, and then reshapes the long rules. */
  public static Worked chomsky(Grammar given, Budget budget) {
    return withoutEmptyRules(given, budget)
        .then(grammar -> withoutUnitRules(grammar, budget))
        .then(NormalForms::withoutUselessSymbols)
        .then(NormalForms::withTerminalsAlone)
        .then(NormalForms::inPairs);
  }

  private static Worked withTerminalsAlone(Grammar given) {
    List<String> names = new ArrayList<>(given.variables());
    Map<Integer, Integer> standIns = new LinkedHashMap<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : given.rules()) {
      List<Integer> right = new ArrayList<>();
      for (int symbol : rule.right()) {
        if (symbol < 0 && rule.right().size() > 1 && !standIns.containsKey(symbol)) {
          standIns.put(symbol, names.size());
          String capital = given.name(symbol).toUpperCase(Locale.ROOT).substring(0, 1);
          names.add(
              Grammar.freshName(
                  capital.charAt(0) >= 'A' && capital.charAt(0) <= 'Z' ? capital : "T",
                  names,
                  given.alphabet()));
        }
        right.add(rule.right().size() > 1 ? standIns.getOrDefault(symbol, symbol) : symbol);
      }
      rules.add(new Rule(rule.left(), right));
    }
    standIns.forEach((terminal, variable) -> rules.add(Rule.of(variable, terminal)));
    Grammar result = new Grammar(given.alphabet(), names, given.start(), rules);
    return reshaped(
        given,
        result,
        "A variable for each terminal",
        "In a rule of several symbols, a new variable stands for each terminal.");
  }

  private static Worked inPairs(Grammar given) {
    Grammar result =
        Simplification.binary(given, names -> Grammar.freshName("X", names, given.alphabet()));
    return reshaped(
        given,
        result,
        "Cutting long rules",
        "In a rule of more than two symbols, a new variable stands for all but the first.");
  }

  private static Worked reshaped(Grammar given, Grammar result, String heading, String how) {
    return new Worked(
        result,
        working -> {
          working.heading(heading);
          if (result.variables().size() == given.variables().size()) {
            working.say("No rule needs it.");
          } else {
            working.say(how);
            show(result, working);
          }
        });
  }

  private static String names(Grammar grammar, boolean[] chosen) {
    return Notation.set(
        IntStream.range(0, chosen.length)
            .filter(it -> chosen[it])
            .mapToObj(grammar::name)
            .toList());
  }

  private static void show(Grammar grammar, Working working) {
    working.append(new GrammarAnswer(grammar).shown());
  }
}
