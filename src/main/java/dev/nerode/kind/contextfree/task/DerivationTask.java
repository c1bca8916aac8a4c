package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.contextfree.Derivations;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.step.Step;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Giving a word's leftmost derivation or its parse tree. Each step is held against the one before
 * it, so a slip costs once.
 */
public final class DerivationTask extends GrammarTask {
  private static final int LONGEST_FORM = 200;

  private final List<String> word;
  private final boolean asTree;
  private final ParseTree model;

  public DerivationTask(Grammar given, List<String> word, boolean asTree) {
    super(given);
    this.word = word;
    this.asTree = asTree;
    model =
        Parse.of(given, word, Budget.standard())
            .tree(word.size())
            .orElseThrow(
                () ->
                    unfit(
                        "The grammar does not derive "
                            + quotedWord()
                            + ". Choose a word of its language."));
  }

  private String quotedWord() {
    return Notation.quoted(grammar.alphabet().join(word));
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Give a "
            + (asTree ? "parse tree" : "leftmost derivation")
            + " of "
            + quotedWord()
            + " in the given grammar.");
  }

  @Override
  public String instructions() {
    return asTree
        ? "Write each variable with its children in square brackets, as in `S[a S[ε] b]`. Put"
            + " quotes round a bracket that is a terminal."
        : "Write the forms from the start variable to the word, one rule at a time, as in `S => aSb"
            + " => ab`.";
  }

  @Override
  public List<Step> statement() {
    return statementWith(word);
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        List.of(
            asTree
                ? model.tree().bracketed()
                : String.join(" ⇒ ", model.forms().stream().map(grammar::text).toList())),
        working -> Derivations.explain(model, working));
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed =
        asTree && !answer.typed().contains("$")
            ? new TypedLines(answer, instructions())
            : unwrapped(answer, "[]");
    List<List<Integer>> forms =
        asTree ? new TypedTree(this, typed).forms() : new TypedDerivation(this, typed).forms();
    if (forms.stream().anyMatch(form -> form.size() > LONGEST_FORM + word.size())) {
      throw InputException.limit("A form is far longer than the word. Check the derivation.");
    }
    ItemMistakes mistakes = new ItemMistakes();
    boolean reaches =
        forms
            .get(forms.size() - 1)
            .equals(word.stream().map(symbol -> ~grammar.alphabet().indexOf(symbol)).toList());
    if (!forms.get(0).equals(List.of(grammar.start()))) {
      mistakes.add("the beginning", "begin with " + grammar.name(grammar.start()));
    }
    int good = 0;
    for (int step = 1; step < forms.size(); step++) {
      boolean leadsOn = derivesWord(forms.get(step), budget);
      if (isSound(forms.get(step - 1), forms.get(step), step, mistakes)) {
        good += leadsOn ? 1 : 0;
        if (!leadsOn && derivesWord(forms.get(step - 1), budget)) {
          mistakes.add(
              place(step, forms.get(step - 1)),
              quoted(forms.get(step)) + " can no longer become the word, so choose another rule");
        }
      }
    }
    if (!reaches && mistakes.count() == 0) {
      mistakes.add("the end", "go on from " + quoted(forms.get(forms.size() - 1)) + " to the word");
    }
    if (mistakes.count() == 0) {
      return typed.correct();
    }
    int steps = Math.max(good + mistakes.count(), Math.max(forms.size() - 1, model.rules().size()));
    Share share = new Share(good, steps);
    Credit credit =
        new Credit(
            "items",
            share,
            "It has "
                + English.count(good, "right step")
                + " towards the word, out of "
                + steps
                + ": "
                + share.toPercent()
                + "%.");
    return Assessment.incorrect(
        credit, List.of(), mistakes.fingerprint(), mistakes.hints(), typed.diagnostics());
  }

  /** Whether the step applies one rule to the leftmost variable. If not, it is noted. */
  private boolean isSound(
      List<Integer> before, List<Integer> after, int step, ItemMistakes mistakes) {
    int[] variables =
        IntStream.range(0, before.size())
            .filter(at -> Grammar.isVariable(before.get(at)))
            .toArray();
    int applied =
        Arrays.stream(variables).filter(at -> replaces(before, at, after)).findFirst().orElse(-1);
    if (applied >= 0 && applied == variables[0]) {
      return true;
    }
    mistakes.add(
        place(step, before),
        asTree
            ? "no rule gives the children of "
                + (variables.length == 0
                    ? "a terminal"
                    : grammar.name(before.get(variables[0])) + " in " + quoted(before))
            : applied >= 0
                ? "in " + quoted(before) + " replace the leftmost variable first"
                : "no single rule turns " + quoted(before) + " into " + quoted(after));
    return false;
  }

  private boolean replaces(List<Integer> before, int at, List<Integer> after) {
    int end = after.size() - (before.size() - at - 1);
    return end >= at
        && after.subList(0, at).equals(before.subList(0, at))
        && after.subList(end, after.size()).equals(before.subList(at + 1, before.size()))
        && grammar
            .rulesOf(before.get(at))
            .contains(new Rule(before.get(at), after.subList(at, end)));
  }

  private String place(int step, List<Integer> before) {
    return asTree
        ? "the " + English.ordinal(step) + " variable, counted as you wrote them"
        : "the step from " + quoted(before);
  }

  private String quoted(List<Integer> form) {
    return Notation.quoted(grammar.text(form));
  }

  private boolean derivesWord(List<Integer> form, Budget budget) {
    Grammar fresh = Simplification.withNewStart(grammar);
    List<Rule> rules = new ArrayList<>(grammar.rules());
    rules.add(new Rule(fresh.start(), form));
    return Parse.of(fresh.with(rules), word, budget.part()).accepts();
  }
}
