package dev.nerode.kind.contextfree;

import dev.nerode.budget.Budget;
import dev.nerode.kind.Machine;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.textbook.CykTable;
import dev.nerode.kind.contextfree.write.GrammarWriter;
import dev.nerode.step.Step;
import dev.nerode.step.Working;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;

/** Tells how a grammar derives a word, or how far it gets. */
public final class Derivations {
  private static final int NAMED = 6;

  private Derivations() {}

  /** Why a word is not derived, as a clause. */
  static String failure(Parse parse, List<String> word, Alphabet alphabet) {
    if (parse.isHopeless()) {
      return "the grammar derives no word at all";
    } else if (word.isEmpty()) {
      return "every derivation leaves a terminal";
    }
    String prefix = Notation.shortened(alphabet.join(word.subList(0, parse.viable())));
    List<String> expected = parse.expected();
    String next = expected.size() > NAMED ? "another symbol" : English.or(expected);
    if (parse.viable() == word.size()) {
      return "it is only the beginning of longer words, which go on with " + next;
    }
    return parse.viable() == 0
        ? "no word of the grammar begins with " + word.get(0)
        : "it gets as far as "
            + prefix
            + ", but then "
            + (expected.isEmpty()
                ? "the word must end"
                : "comes " + next + ", never " + word.get(parse.viable()));
  }

  /** A leftmost derivation, rule by rule, and its tree. */
  public static void explain(ParseTree tree, Working working) {
    working.table("form", "by");
    List<List<Integer>> forms = tree.forms();
    for (int i = 0; i < forms.size(); i++) {
      working.row(
          Notation.shortened(tree.grammar().text(forms.get(i))),
          i == 0 ? "start" : tree.grammar().text(tree.rules().get(i - 1)));
    }
    GrammarAnswer.drawable(tree).forEach(drawn -> working.listing(drawn.outline()));
  }

  /** For {@code run}. In Chomsky normal form, the steps include the table of the CYK algorithm. */
  static Machine.Shown shown(GrammarAnswer answer, List<String> typed, boolean withSteps) {
    Grammar grammar = answer.grammar();
    List<Object> json = new ArrayList<>();
    List<Step> steps =
        Working.of(
            working -> {
              working.heading("Grammar");
              working.append(answer.shown());
              typed.forEach(
                  word ->
                      json.add(
                          run(
                              grammar,
                              Notation.meant(word, grammar.alphabet()),
                              withSteps,
                              working)));
            });
    return new Machine.Shown(
        steps, Values.object("grammar", GrammarWriter.json(grammar), "words", json));
  }

  private static Object run(Grammar grammar, String word, boolean withSteps, Working working) {
    List<String> symbols = grammar.alphabet().split(word);
    Parse parse = Parse.of(grammar, symbols, Budget.standard());
    List<ParseTree> trees = parse.trees();
    working.heading("The word " + Notation.shortened(Notation.word(word)));
    if (withSteps
        && !word.isEmpty()
        && symbols.size() <= CykTable.LONGEST_WORD
        && Form.CHOMSKY.misfits(grammar).isEmpty()) {
      new CykTable(grammar, symbols).explain(working);
    }
    for (ParseTree tree : trees) {
      if (withSteps) {
        explain(tree, working);
      } else {
        working.listing(List.of(tree.derivation()));
      }
    }
    working.say(
        Notation.quoted(word)
            + (trees.isEmpty()
                ? " is not derived: " + failure(parse, symbols, grammar.alphabet()) + "."
                : trees.size() == 1
                    ? " is derived, in one way."
                    : " is derived in at least these two ways, so the grammar is ambiguous."));
    return Values.object(
        "word",
        word,
        "accepted",
        parse.accepts(),
        "trees",
        trees.stream().map(tree -> tree.tree().bracketed()).toList());
  }
}
