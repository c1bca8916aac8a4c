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
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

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
    List<TypedLines.Line> others = new ArrayList<>();
    for (TypedLines.Line line : typed.lines()) {
      String text = line.text();
      int label = Math.max(text.lastIndexOf(": "), text.lastIndexOf("= "));
      word(text)
          .or(() -> word(text.substring(label + 1).replace("\"", "")))
          .ifPresentOrElse(words::add, () -> others.add(line));
    }
    if (words.isEmpty() && !grammar.alphabet().hasNames()) {
      // In a sentence, one letter is more likely an article.
      others.stream()
          .filter(line -> Words.proseIn(line.text()) > 1)
          .flatMap(line -> Stream.of(line.text().split("[ \"“”]+")))
          .map(token -> token.replaceFirst("[.,:;]$", ""))
          .filter(token -> token.length() > 1 && grammar.alphabet().spells(token))
          .forEach(token -> word(token).ifPresent(words::add));
    }
    if (words.size() != 1) {
      throw words.isEmpty()
          ? typed.unclear("No word over the alphabet stands alone on a line.")
          : typed.unclear("The answer holds " + words.size() + " words.");
    }
    List<String> symbols = words.iterator().next().stream().map(grammar::name).toList();
    String word = grammar.alphabet().join(symbols);
    List<ParseTree> trees = Parse.of(grammar, symbols, budget.part()).trees();
    // Derivations and trees beside a right word do no harm. Beside a wrong one, any line may hold
    // the word meant.
    others.forEach(line -> typed.skip(line, trees.size() < 2));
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

  private Optional<List<Integer>> word(String text) {
    return form(text)
        .filter(form -> !text.isBlank() && form.stream().noneMatch(Grammar::isVariable));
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
