package dev.nerode.kind.contextfree.task;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.contextfree.grammar.Form;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.textbook.CykTable;
import dev.nerode.kind.contextfree.textbook.CykTable.Span;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.step.Step;
import dev.nerode.text.Notation;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Filling in the table of the CYK algorithm. A cell that follows from wrong ones is no further
 * mistake.
 */
public final class CykTask extends GrammarTask {
  private final List<String> word;
  private final CykTable table;

  public CykTask(Grammar given, List<String> word) {
    super(given);
    if (!Form.CHOMSKY.misfits(given).isEmpty()) {
      throw unfit(
          "The CYK algorithm needs Chomsky normal form. 'nerode convert FILE --to chomsky' gives"
              + " it.");
    } else if (word.size() < 2 || word.size() > CykTable.LONGEST_WORD) {
      throw unfit(
          "The word must have between 2 and "
              + CykTable.LONGEST_WORD
              + " symbols. Choose another.");
    }
    this.word = word;
    table = new CykTable(given, word);
    if (filled() == 0) {
      throw unfit("Every cell of this table is empty. Choose another word.");
    }
  }

  private int filled() {
    return (int) table.cells().values().stream().filter(cell -> !cell.isEmpty()).count();
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of(
        "Fill in the table of the CYK algorithm for "
            + Notation.quoted(grammar.alphabet().join(word))
            + " and the given grammar.");
  }

  @Override
  public String instructions() {
    return "Write a line for each length, from 1, with a set for each part of that length, as in"
        + " `{A,B} {} {S}`. Or write a line for each cell, as in `(2, 4): A, B` for symbols"
        + " 2 to 4.";
  }

  @Override
  public List<Step> statement() {
    return statementWith(word);
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        table.rows().stream().map(row -> String.join(" ", row)).toList(), table::explain);
  }

  /** Books lay the table out in many ways, so the way that fits best is taken for the one meant. */
  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    boolean isLatex = answer.typed().contains("\\begin") || answer.typed().contains("$");
    // A spreadsheet's empty cells lie between tabs, which would be lost with the other spaces.
    String framed =
        String.join(
            "\n",
            Stream.of(answer.typed().split("\n"))
                .map(
                    row ->
                        row.contains("\t")
                                && !row.contains("|")
                                && !row.contains(":")
                                && !row.contains("=")
                            ? "|" + row.replace('\t', '|') + "|"
                            : row)
                .toList());
    TypedLines typed =
        isLatex
            ? unwrapped(answer, "-")
            : new TypedLines(
                answer instanceof Answer.Text ? new Answer.Text(framed) : answer, instructions());
    TypedTriangle triangle = new TypedTriangle(this, typed, word);
    Map<Span, Set<Integer>> own =
        triangle.readings().stream()
            .min(Comparator.comparingLong(this::differences))
            .orElseThrow(
                () ->
                    typed.unclear("The cells do not fit a table for " + word.size() + " symbols."));
    ItemMistakes mistakes = new ItemMistakes();
    table
        .cells()
        .forEach(
            (span, right) -> {
              Set<Integer> given = own.getOrDefault(span, Set.of());
              if (!given.equals(right)
                  && !(own.containsKey(span) && given.equals(table.following(span, own)))) {
                mistakes.add(
                    "the cell " + span.name(), span.name() + " holds " + table.text(right));
              }
            });
    if (mistakes.count() > 0 && triangle.lacksCells(own)) {
      typed.report(
          Diagnostic.review(
              "unclear-answer",
              "Some row has too few cells, so it is not clear where its sets belong. Write {} for"
                  + " an empty cell."));
    }
    int right =
        (int)
            own.entrySet().stream()
                .filter(
                    cell ->
                        !cell.getValue().isEmpty()
                            && cell.getValue().equals(table.cells().get(cell.getKey())))
                .count();
    return itemised(mistakes, filled(), right, "leaving every cell empty", typed);
  }

  private long differences(Map<Span, Set<Integer>> own) {
    return table.cells().entrySet().stream()
        .filter(cell -> !cell.getValue().equals(own.getOrDefault(cell.getKey(), Set.of())))
        .count();
  }
}
