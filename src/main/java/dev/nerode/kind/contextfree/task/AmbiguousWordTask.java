package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.contextfree.Derivations;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.words.Ambiguity;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Giving a word that has two parse trees. */
public final class AmbiguousWordTask extends GrammarTask {
  private final List<String> shortest;

  public AmbiguousWordTask(Grammar given) {
    super(given);
    Ambiguity found = Ambiguity.of(given, Budget.forAnswer());
    List<String> word = found.word();
    if (word == null) {
      throw unfit(
          "No word up to length "
              + found.clearUpTo()
              + " has two parse trees. Give a grammar with a shorter one.");
    }
    shortest = word;
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Show that the given grammar is ambiguous: give a word that has two parse trees.");
  }

  @Override
  public String instructions() {
    return "Write one word, and nothing else. Write `ε` or `eps` for the empty word.";
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = unwrapped(answer, "");
    Set<List<Integer>> words = new LinkedHashSet<>();
    for (TypedLines.Line line : typed.lines()) {
      String text = line.text();
      int label = Math.max(text.lastIndexOf(": "), text.lastIndexOf("= "));
      form(text)
          .or(() -> form(text.substring(label + 1).replace("\"", "")))
          .filter(form -> form.stream().noneMatch(Grammar::isVariable) && !text.endsWith(":"))
          .ifPresentOrElse(words::add, () -> skip(line, typed));
    }
    if (words.size() != 1) {
      throw words.isEmpty()
          ? typed.unclear("No word over the alphabet stands alone on a line.")
          : typed.unclear("The answer holds " + words.size() + " words.");
    }
    List<String> symbols = words.iterator().next().stream().map(grammar::name).toList();
    String word = grammar.alphabet().join(symbols);
    List<ParseTree> trees = Parse.of(grammar, symbols, budget.part()).trees();
    if (trees.size() > 1) {
      return typed.correct();
    }
    String fault =
        Notation.quoted(word)
            + (trees.isEmpty() ? " is not in the language" : " has only one parse tree");
    List<Hint> hints = new ArrayList<>();
    trees.forEach(
        tree ->
            hints.add(
                new Hint(
                    HintLevel.COUNTEREXAMPLES,
                    "Its one leftmost derivation is " + tree.derivation() + ".")));
    hints.add(
        new Hint(
            HintLevel.REPAIR, Notation.quoted(grammar.alphabet().join(shortest)) + " has two."));
    return Assessment.incorrect(
        Credit.none(fault + "."),
        List.of(),
        ItemMistakes.fingerprint(word),
        hints,
        typed.diagnostics());
  }

  @Override
  public Solution solution(Exercise exercise) {
    String word = grammar.alphabet().join(shortest);
    return Solution.typed(
        List.of(Notation.word(word)),
        working -> {
          working.say(
              Notation.quoted(word) + " has these two leftmost derivations, and so two trees:");
          Parse.of(grammar, shortest, Budget.standard())
              .trees()
              .forEach(tree -> Derivations.explain(tree, working));
        });
  }
}
