package dev.nerode.kind.contextfree;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.kind.Machine;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.kind.contextfree.pushdown.Pda;
import dev.nerode.kind.contextfree.pushdown.TopDown;
import dev.nerode.kind.contextfree.textbook.FirstFollow;
import dev.nerode.kind.contextfree.textbook.NormalForms;
import dev.nerode.kind.contextfree.textbook.Translations;
import dev.nerode.kind.contextfree.write.GrammarWriter;
import dev.nerode.kind.contextfree.write.PdaWriter;
import dev.nerode.step.Working;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code convert --to} can make of a grammar or a pushdown automaton. */
public enum Conversion {
  GRAMMAR,
  PDA,
  NO_USELESS,
  NO_EPSILON_RULES,
  NO_UNIT_RULES,
  CHOMSKY,
  /** The same grammar, shown with its FIRST and FOLLOW sets. */
  FIRST_FOLLOW;

  static List<String> keywords() {
    return Stream.of(values()).map(English::keyword).toList();
  }

  /** With no keyword, the answer stays as it is. */
  static Machine.Converted of(ContextFreeAnswer source, @Nullable String keyword, Budget budget) {
    if (keyword != null && !keywords().contains(keyword)) {
      throw new InputException(
          WrongMachine.CODE,
          "This "
              + source.noun()
              + " cannot become '"
              + keyword
              + "'. Choose "
              + English.or(keywords())
              + ".");
    }
    Conversion target =
        keyword != null
            ? values()[keywords().indexOf(keyword)]
            : source instanceof PushdownAnswer ? PDA : GRAMMAR;
    if (target == PDA && source instanceof PushdownAnswer) {
      return converted(source, source, working -> {}, working -> {});
    }
    NormalForms.Worked first =
        source instanceof PushdownAnswer pushdown
            ? Translations.grammarOf(pushdown.machine(), budget)
            : new NormalForms.Worked(source.grammar(budget), working -> {});
    Grammar grammar = first.grammar();
    if (target == PDA) {
      Pda machine = TopDown.of(grammar, Acceptance.FINAL_STATE);
      return converted(
          source,
          new PushdownAnswer(machine),
          working -> Translations.explainMachine(grammar, machine, working),
          working -> {});
    } else if (target == FIRST_FOLLOW) {
      FirstFollow sets = new FirstFollow(grammar, budget);
      return converted(
          source,
          new GrammarAnswer(grammar),
          first.steps().andThen(sets::explain),
          sets::summarise);
    }
    NormalForms.Worked worked = target.apply(grammar, budget);
    return converted(
        source,
        new GrammarAnswer(worked.grammar()),
        first.steps().andThen(worked.steps()),
        working -> {});
  }

  /** Rewrites a grammar, if this is a form of grammar; else leaves it as it is. */
  public NormalForms.Worked apply(Grammar grammar, Budget budget) {
    return switch (this) {
      case NO_USELESS -> NormalForms.withoutUselessSymbols(grammar);
      case NO_EPSILON_RULES -> NormalForms.withoutEmptyRules(grammar, budget);
      case NO_UNIT_RULES -> NormalForms.withoutUnitRules(grammar, budget);
      case CHOMSKY -> NormalForms.chomsky(grammar, budget);
      case GRAMMAR, PDA, FIRST_FOLLOW -> new NormalForms.Worked(grammar, working -> {});
    };
  }

  private static Machine.Converted converted(
      ContextFreeAnswer source,
      ContextFreeAnswer result,
      Consumer<Working> steps,
      Consumer<Working> more) {
    return new Machine.Converted(
        result,
        result.measured(),
        () -> Working.of(showing("The given " + source.noun(), source).andThen(steps)),
        () ->
            new Machine.Shown(
                Working.of(showing(English.capitalised(result.noun()), result).andThen(more)),
                result instanceof PushdownAnswer pushdown
                    ? Values.object("automaton", PdaWriter.json(pushdown.machine()))
                    : Values.object(
                        "grammar", GrammarWriter.json(((GrammarAnswer) result).grammar()))));
  }

  private static Consumer<Working> showing(String heading, Answer answer) {
    return working -> {
      working.heading(heading);
      working.append(answer.shown());
    };
  }
}
