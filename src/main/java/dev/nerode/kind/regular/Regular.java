package dev.nerode.kind.regular;

import static dev.nerode.grading.AnswerKind.Trait.DETERMINISTIC;
import static dev.nerode.grading.AnswerKind.Trait.EMPTY_MOVES;
import static dev.nerode.grading.AnswerKind.Trait.LANGUAGE;
import static dev.nerode.grading.AnswerKind.Trait.STATES;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.AnswerKind.Entry;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.regular.bank.RegularTasks;
import dev.nerode.kind.regular.read.RegularFormats;
import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.text.English;
import java.util.List;
import java.util.stream.Stream;

/** Finite automata, regular expressions and right-linear grammars. */
public final class Regular implements Kind {
  public static final AnswerKind DFA =
      new AnswerKind("dfa", "DFA", "a DFA", Entry.CANVAS, LANGUAGE, STATES, DETERMINISTIC);
  public static final AnswerKind NFA =
      new AnswerKind("nfa", "NFA", "an NFA without ε-moves", Entry.CANVAS, LANGUAGE, STATES);
  public static final AnswerKind EPSILON_NFA =
      new AnswerKind(
          "epsilon-nfa",
          "ε-NFA",
          "an NFA, with or without ε-moves",
          Entry.CANVAS,
          LANGUAGE,
          STATES,
          EMPTY_MOVES);
  public static final AnswerKind REGEX =
      new AnswerKind("regex", "Regular expression", "a regular expression", Entry.LINE, LANGUAGE);

  /** An automaton, an expression or a right-linear grammar. */
  public static final AnswerKind ANY =
      new AnswerKind(
          "any",
          "Automaton or expression",
          "an automaton or a regular expression",
          Entry.CANVAS_OR_LINE,
          LANGUAGE,
          STATES,
          EMPTY_MOVES);

  public static final Convention<PlusSign> PLUS =
      new Convention<>("regex-plus", List.of(PlusSign.values()));

  @Override
  public List<AnswerKind> answerKinds() {
    return List.of(DFA, NFA, EPSILON_NFA, REGEX, ANY);
  }

  @Override
  public List<TaskType> tasks() {
    return RegularTasks.ALL;
  }

  @Override
  public List<AnswerFormat> formats(Source source) {
    return RegularFormats.of(source);
  }

  @Override
  public InputException unknownFormat() {
    return RegularFormats.unknown();
  }

  /** Nearly any text is an expression, so this kind takes only what no other claims. */
  @Override
  public boolean claims(Source source) {
    return false;
  }

  @Override
  public List<String> targets() {
    return Stream.of(Conversion.Target.values()).map(English::keyword).toList();
  }

  @Override
  public List<Convention<?>> conventions() {
    return List.of(PLUS);
  }
}
