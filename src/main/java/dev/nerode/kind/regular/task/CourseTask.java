package dev.nerode.kind.regular.task;

import dev.nerode.grading.AnswerKind;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.task.subsets.ClosuresTask;
import dev.nerode.kind.regular.task.subsets.DeterminiseTask;
import dev.nerode.kind.regular.task.subsets.RemoveEpsilonTask;
import dev.nerode.kind.regular.task.subsets.WorkingRule;
import dev.nerode.kind.regular.task.words.ExampleWordsTask;
import dev.nerode.kind.regular.task.words.GivenLanguage;
import dev.nerode.kind.regular.task.words.SuffixTask;
import dev.nerode.kind.regular.task.words.TokeniseTask;
import dev.nerode.kind.regular.task.words.WhichWordsTask;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.text.English;
import java.util.List;

/** The course's tasks on regular languages, each under its {@link English#keyword keyword}. */
public enum CourseTask {
  DETERMINISE(Regular.DFA),
  REMOVE_EPSILON(Regular.NFA),
  CLOSURES(AnswerKind.TEXT),
  MINIMISE(Regular.DFA),
  CLASSES(AnswerKind.TEXT),
  TO_AUTOMATON(Regular.EPSILON_NFA, Regular.NFA, Regular.DFA),
  TO_REGEX(Regular.REGEX),
  COMPLEMENT(Regular.DFA, Regular.NFA, Regular.EPSILON_NFA, Regular.REGEX, Regular.ANY),
  UNION(Regular.EPSILON_NFA, Regular.NFA, Regular.DFA, Regular.REGEX, Regular.ANY),
  INTERSECTION(Regular.DFA, Regular.NFA, Regular.EPSILON_NFA, Regular.REGEX, Regular.ANY),
  REVERSE(Regular.EPSILON_NFA, Regular.NFA, Regular.DFA, Regular.REGEX, Regular.ANY),
  WHICH_WORDS(AnswerKind.TEXT),
  EXAMPLE_WORDS(AnswerKind.TEXT),
  SEPARATING_SUFFIX(AnswerKind.TEXT),
  TOKENISE(AnswerKind.TEXT);

  private final List<AnswerKind> kinds;

  CourseTask(AnswerKind... kinds) {
    this.kinds = List.of(kinds);
  }

  /** The kinds of answer that it can ask for, the usual one first. */
  public List<AnswerKind> kinds() {
    return kinds;
  }

  /** How many automata or expressions it is given. */
  public int operands() {
    return this == TOKENISE ? 0 : this == UNION || this == INTERSECTION ? 2 : 1;
  }

  /** Whether it is about some words that the exercise lists. */
  public boolean takesWords() {
    return this == WHICH_WORDS || this == SEPARATING_SUFFIX;
  }

  /** Whether all that it needs of its language is which words are in it. */
  public boolean isOnWords() {
    return takesWords() || this == EXAMPLE_WORDS;
  }

  /** The task, if it {@link #isOnWords is on words}. */
  public RegularTask on(GivenLanguage given, List<String> words, int count) {
    return this == EXAMPLE_WORDS
        ? new ExampleWordsTask(given, count)
        : this == WHICH_WORDS ? new WhichWordsTask(given, words) : new SuffixTask(given, words);
  }

  /** Whether its answer can show working, which is then checked. */
  public boolean hasWorking() {
    return this == DETERMINISE || this == REMOVE_EPSILON;
  }

  /**
   * The task on as many {@link #operands} as it takes.
   *
   * @param count how many words {@link #EXAMPLE_WORDS} asks for on each side
   * @param working what the working counts for, where the task {@link #hasWorking has} any
   * @throws InputException if the material does not suit the task
   */
  public RegularTask on(List<Given> operands, List<String> words, int count, WorkingRule working) {
    Given given = operands.get(0);
    return switch (this) {
      case DETERMINISE -> new DeterminiseTask(given, working);
      case REMOVE_EPSILON -> new RemoveEpsilonTask(given, working);
      case CLOSURES -> new ClosuresTask(given);
      case MINIMISE -> new MinimiseTask(given);
      case CLASSES -> new ClassesTask(given);
      case TO_AUTOMATON -> new ToAutomatonTask(given);
      case TO_REGEX -> new ToRegexTask(given);
      case COMPLEMENT -> new OperationTask(OperationTask.Operation.COMPLEMENT, operands);
      case UNION -> new OperationTask(OperationTask.Operation.UNION, operands);
      case INTERSECTION -> new OperationTask(OperationTask.Operation.INTERSECTION, operands);
      case REVERSE -> new OperationTask(OperationTask.Operation.REVERSE, operands);
      case WHICH_WORDS, EXAMPLE_WORDS, SEPARATING_SUFFIX ->
          on(new GivenLanguage.Recognised(given), words, count);
      case TOKENISE -> throw new IllegalStateException("Tokenising is given rules, not automata.");
    };
  }

  /**
   * The task of {@link #TOKENISE}, with the lexer that was compiled from {@code rules}.
   *
   * @throws InputException if the input does not suit the task
   */
  public static RegularTask tokenising(String rules, Lexer lexer, String input) {
    return new TokeniseTask(rules, lexer, input);
  }
}
