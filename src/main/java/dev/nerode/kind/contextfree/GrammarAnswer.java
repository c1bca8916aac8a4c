package dev.nerode.kind.contextfree;

import dev.nerode.budget.Budget;
import dev.nerode.grading.result.Evidence;
import dev.nerode.graph.Trace;
import dev.nerode.graph.Tree;
import dev.nerode.kind.contextfree.credit.Symptoms;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Parse;
import dev.nerode.kind.contextfree.grammar.ParseTree;
import dev.nerode.kind.contextfree.write.GrammarWriter;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A grammar as an answer.
 *
 * @param typed the text that it was read from, or its rules
 */
public record GrammarAnswer(Grammar grammar, String typed) implements ContextFreeAnswer {
  private static final int MOST_NODES_DRAWN = 150;

  /** One that nobody typed. */
  public GrammarAnswer(Grammar grammar) {
    this(grammar, grammar + "\n");
  }

  /** The tree as it is drawn, unless it is too large to be. */
  public static List<Tree> drawable(ParseTree tree) {
    return Stream.of(tree.tree())
        .filter(drawn -> drawn.nodes().size() <= MOST_NODES_DRAWN)
        .toList();
  }

  @Override
  public String noun() {
    return "grammar";
  }

  @Override
  public String measured() {
    return "grammar of " + English.count(grammar.rules().size(), "rule");
  }

  @Override
  public Grammar grammar(Budget budget) {
    return grammar;
  }

  @Override
  public Alphabet symbols() {
    return grammar.terminals();
  }

  @Override
  public Alphabet alphabet() {
    return grammar.alphabet();
  }

  @Override
  public List<Step> shown() {
    return grammar.rules().isEmpty()
        ? List.of(new Step.Sentence("No rule is left: the language is empty."))
        : List.of(new Step.Listing(grammar.lines()));
  }

  @Override
  public List<String> symptoms() {
    return Symptoms.of(grammar);
  }

  @Override
  public List<Evidence> evidence(
      Evidence.Fault fault, List<List<String>> words, Alphabet alphabet, Budget budget) {
    List<Evidence> evidence = new ArrayList<>();
    for (List<String> word : words) {
      String shown = alphabet.join(word);
      evidence.add(
          Budget.attempt(
                  () -> {
                    Parse parse = Parse.of(grammar, word, budget.part());
                    return parse
                        .tree(word.size())
                        .map(tree -> new Evidence(fault, shown, tree.derivation(), drawable(tree)))
                        .orElseGet(
                            () ->
                                new Evidence(
                                    fault, shown, Derivations.failure(parse, word, alphabet)));
                  })
              .orElse(new Evidence(fault, shown, "")));
    }
    return evidence;
  }

  @Override
  public Trace trace(String word, Budget budget) {
    List<String> symbols = alphabet().split(word);
    Parse parse = Parse.of(grammar, symbols, budget);
    String story =
        parse
            .tree(symbols.size())
            .map(ParseTree::derivation)
            .orElseGet(
                () -> English.capitalised(Derivations.failure(parse, symbols, alphabet())) + ".");
    return new Trace(
        word,
        List.of(new Trace.Frame("", List.of(), List.of(), story)),
        parse.accepts() ? Trace.Ending.ACCEPTS : Trace.Ending.REJECTS);
  }

  @Override
  public Shown run(List<String> words, boolean withMoves) {
    return Derivations.shown(this, words, withMoves);
  }

  @Override
  public Facts facts(String format, Budget budget) {
    return Surveys.facts(this, format, budget);
  }

  @Override
  public Written write(FileType type) {
    return new Written(GrammarWriter.write(type, grammar), List.of());
  }

  @Override
  public Map<String, @Nullable Object> asGiven(Expectation expected) {
    return Values.object("grammar", GrammarWriter.text(grammar));
  }
}
