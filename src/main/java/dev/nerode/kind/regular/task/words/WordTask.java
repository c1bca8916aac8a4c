package dev.nerode.kind.regular.task.words;

import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.step.Step;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** A task whose answer is typed words of the given's alphabet. */
abstract class WordTask implements RegularTask {
  static final String EMPTY_WORD_NOTE = " Write `ε` or `eps` for the empty word.";

  final GivenLanguage given;

  WordTask(GivenLanguage given, List<String> words) {
    this.given = given;
    if (given.alphabet().uses('"') || given.alphabet().uses(':')) {
      throw Given.unfit(
          "Students could not list words that hold a colon or a double quote. Use other symbols.");
    }
    for (String symbol : given.alphabet().symbols()) {
      if (given.alphabet().hasNames() && WordClaims.isReserved(symbol)) {
        throw Given.unfit(
            "In a typed list of words, the symbol "
                + Notation.quoted(symbol)
                + " could be taken for a verdict, a heading or a comment. Give it another name.");
      }
    }
    for (String word : words) {
      if (words.indexOf(word) != words.lastIndexOf(word)) {
        throw Given.unfit(
            "The word " + Notation.quoted(word) + " is listed twice. List each once.");
      }
    }
  }

  @Override
  public List<Answer> given() {
    return given.machines();
  }

  @Override
  public List<Step> statement() {
    return given.statement();
  }

  /** A word as an answer has to spell it. */
  String written(String word) {
    return WordClaims.written(word, given.alphabet());
  }

  /** The given, and after it the words that the task is about. */
  List<Step> statement(String heading, List<String> words) {
    List<Step> steps = new ArrayList<>(given.statement());
    steps.add(new Step.Heading(heading));
    steps.add(new Step.Listing(words.stream().map(this::written).toList()));
    return steps;
  }
}
