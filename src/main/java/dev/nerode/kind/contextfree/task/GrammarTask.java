package dev.nerode.kind.contextfree.task;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Task;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Share;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.step.Step;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A task on one given grammar. */
abstract class GrammarTask implements Task {
  final Grammar grammar;

  GrammarTask(Grammar grammar) {
    this.grammar = grammar;
  }

  static InputException unfit(String message) {
    return new InputException("unfit-task", message);
  }

  /** A heading, and the given as a book prints it. */
  static List<Step> statementOf(Answer given) {
    return Stream.concat(
            Stream.of(new Step.Heading("The given " + given.noun())), given.shown().stream())
        .toList();
  }

  /** The given grammar, and the word that the task is about. */
  final List<Step> statementWith(List<String> word) {
    return Stream.concat(
            statementOf(given().get(0)).stream(),
            Stream.of(
                new Step.Heading("The word"),
                new Step.Listing(List.of(Notation.word(grammar.alphabet().join(word))))))
        .toList();
  }

  @Override
  public List<Answer> given() {
    return List.of(new GrammarAnswer(grammar));
  }

  @Override
  public List<Step> statement() {
    return statementOf(given().get(0));
  }

  /**
   * An answer's lines without Markdown, HTML and LaTeX, in which the {@code signs} are no markup.
   */
  final TypedLines unwrapped(Answer answer, String signs) {
    TypedLines typed = new TypedLines(answer, instructions());
    if (grammar.variables().stream().anyMatch(name -> name.startsWith("<"))) {
      return typed;
    }
    return typed.unwrapped(
        grammar.alphabet().with(Alphabet.of(answer.typed().contains("\\") ? "" : signs)));
  }

  /** The symbols that a text spells, the longest name first; nothing if it has any other sign. */
  final Optional<List<Integer>> form(String typed) {
    String text = plain(typed);
    List<Integer> form = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int from = at;
      Integer symbol =
          IntStream.range(-grammar.alphabet().size(), grammar.variables().size())
              .boxed()
              .filter(it -> text.startsWith(plain(grammar.name(it)), from))
              .max(Comparator.comparingInt(it -> grammar.name(it).length()))
              .orElse(null);
      String name = symbol == null ? "" : plain(grammar.name(symbol));
      String empty =
          Stream.concat(Notation.EMPTY_WORD_SPELLINGS.stream(), Stream.of(" ", "`"))
              .filter(it -> text.startsWith(it, from) && !grammar.alphabet().contains(it))
              .findFirst()
              .orElse("");
      if (name.isEmpty() && empty.isEmpty()) {
        return Optional.empty();
      } else if (symbol != null && name.length() >= empty.length()) {
        form.add(symbol);
      }
      at += Math.max(name.length(), empty.length());
    }
    return Optional.of(form);
  }

  private static String plain(String text) {
    return text.replace('’', '\'').replace('′', '\'');
  }

  /** The text after a label such as "Answer:", if it has one. */
  final String unlabelled(String text) {
    int colon = text.indexOf(": ");
    return colon > 0
            && form(text.substring(0, colon)).isEmpty()
            && !text.substring(0, colon).contains(">")
        ? text.substring(colon + 2)
        : text;
  }

  /**
   * The findings on an answer of many items, in which what follows from a slip is excused. That
   * must not carry nonsense, so no more than twice the items that are truly right can count.
   */
  static Assessment itemised(
      ItemMistakes mistakes, int items, int right, String shortcut, TypedLines typed) {
    Assessment found = mistakes.assessment(items, shortcut, typed);
    Share most = new Share(2L * right, items);
    return found.isCorrect() || items - mistakes.count() <= most.part()
        ? found
        : found.crediting(
            new Credit(
                "items",
                most,
                "Of the "
                    + items
                    + " entries to fill in, it has "
                    + right
                    + " right, and at most as many again are excused by slips: "
                    + most.toPercent()
                    + "%."),
            found.hints());
  }

  /** Skips a line that was not read. Unless it is prose, it may be a part of the answer. */
  final void skip(TypedLines.Line line, TypedLines typed) {
    boolean isProse =
        Words.in(line.text()).stream()
                    .filter(word -> Words.isProse(word) && form(word).isEmpty())
                    .count()
                > 1
            || line.text().endsWith(":");
    typed.skip(line, !isProse);
  }
}
