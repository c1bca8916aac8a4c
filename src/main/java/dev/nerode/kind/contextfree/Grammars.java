package dev.nerode.kind.contextfree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Convention;
import dev.nerode.kind.Kind;
import dev.nerode.kind.Machine;
import dev.nerode.kind.TaskType;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.contextfree.bank.GrammarTasks;
import dev.nerode.kind.contextfree.read.GrammarFormats;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;

/** Context-free grammars. */
public final class Grammars implements Kind {
  public static final AnswerKind GRAMMAR =
      new AnswerKind(
          "grammar",
          "Grammar",
          "a context-free grammar",
          AnswerKind.Entry.LISTING,
          AnswerKind.Trait.LANGUAGE);

  /**
   * The key under which a task tells the readers the start of the grammar that is to be rewritten.
   */
  public static final String START = "start";

  @Override
  public List<AnswerKind> answerKinds() {
    return List.of(GRAMMAR);
  }

  @Override
  public List<TaskType> tasks() {
    return GrammarTasks.ALL;
  }

  @Override
  public List<AnswerFormat> formats(Source source) {
    return GrammarFormats.of(source);
  }

  @Override
  public InputException unknownFormat() {
    return new InputException(
        "unknown-format",
        "No grammar was found in this file. Type a line for each variable, as in S -> aSb | ε, or"
            + " hand in a JFLAP grammar.");
  }

  /** A right-linear one is left to the finite automata, whose commands do more with it. */
  @Override
  public boolean claims(Source source) {
    return GrammarFormats.isEvident(source);
  }

  @Override
  public Optional<Machine> adopt(Machine machine) {
    return ContextFreeAnswer.adopted(machine).map(own -> own);
  }

  @Override
  public List<String> targets() {
    return Conversion.keywords();
  }

  @Override
  public List<Convention<?>> conventions() {
    return List.of();
  }

  @Override
  public Workbench workbench() {
    return new Workbench() {
      @Override
      public Typing typing(AnswerKind kind, Alphabet alphabet) {
        return new Typing("S -> … | …", List.of(), "");
      }
    };
  }
}
