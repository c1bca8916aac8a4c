package dev.nerode.kind.contextfree.textbook;

import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.step.Working;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The table of the algorithm of Cocke, Younger and Kasami, for a grammar in Chomsky normal form.
 */
public final class CykTable {
  /** A longer word's table fits no page. */
  public static final int LONGEST_WORD = 30;

  /** A part of the word: where it begins, counted from 0, and its length. */
  public record Span(int from, int length) {
    /** "(2, 4)", by the positions of its first and last symbol. */
    public String name() {
      return "(" + (from + 1) + ", " + (from + length) + ")";
    }
  }

  private final Grammar grammar;
  private final List<String> word;
  private final Map<Span, Set<Integer>> cells = new LinkedHashMap<>();

  /** The word is not empty. */
  public CykTable(Grammar grammar, List<String> word) {
    this.grammar = grammar;
    this.word = word;
    for (int length = 1; length <= word.size(); length++) {
      for (int from = 0; from + length <= word.size(); from++) {
        Span span = new Span(from, length);
        cells.put(span, following(span, cells));
      }
    }
  }

  /** The variables that derive each part, the shortest parts first. */
  public Map<Span, Set<Integer>> cells() {
    return Collections.unmodifiableMap(cells);
  }

  /** What a cell must hold if the shorter parts' cells are these. */
  public Set<Integer> following(Span span, Map<Span, Set<Integer>> shorter) {
    Set<Integer> variables = new TreeSet<>();
    grammar.rules().stream()
        .filter(rule -> cut(rule, span, shorter) > 0)
        .forEach(rule -> variables.add(rule.left()));
    return variables;
  }

  /** The length of the rule's first symbol where it derives the part; else 0. */
  private int cut(Rule rule, Span span, Map<Span, Set<Integer>> shorter) {
    List<Integer> right = rule.right();
    if (right.size() < 2) {
      return span.length == 1
              && !right.isEmpty()
              && grammar.name(right.get(0)).equals(word.get(span.from))
          ? 1
          : 0;
    }
    return IntStream.range(1, span.length)
        .filter(
            cut -> shorter.getOrDefault(new Span(span.from, cut), Set.of()).contains(right.get(0)))
        .filter(
            cut ->
                shorter
                    .getOrDefault(new Span(span.from + cut, span.length - cut), Set.of())
                    .contains(right.get(1)))
        .findFirst()
        .orElse(0);
  }

  /** A cell as a set of names. */
  public String text(Set<Integer> cell) {
    return Notation.set(cell.stream().sorted().map(grammar::name).toList());
  }

  /** A row for each length, from 1, with a cell for each part of that length. */
  public List<List<String>> rows() {
    return IntStream.rangeClosed(1, word.size())
        .mapToObj(
            length ->
                cells.entrySet().stream()
                    .filter(cell -> cell.getKey().length == length)
                    .map(cell -> text(cell.getValue()))
                    .toList())
        .toList();
  }

  /** Why each variable is in its cell, then the table and what it says. */
  public void explain(Working working) {
    working.say(
        "The cell (i, j) holds the variables that derive symbols i to j. A longer part is cut in"
            + " two in every way, and a rule must join the two cells.");
    working.table("cell", "part", "variables", "because");
    cells.forEach(
        (span, cell) ->
            working.row(
                span.name(),
                grammar.alphabet().join(word.subList(span.from, span.from + span.length)),
                text(cell),
                reasons(span)));
    working.table(Stream.concat(Stream.of("length"), word.stream()).toList());
    for (List<String> row : rows()) {
      List<String> padded =
          new ArrayList<>(List.of(Integer.toString(word.size() - row.size() + 1)));
      padded.addAll(row);
      padded.addAll(Collections.nCopies(word.size() - row.size(), ""));
      working.row(padded);
    }
    boolean derived =
        cells.getOrDefault(new Span(0, word.size()), Set.of()).contains(grammar.start());
    working.say(
        "The last cell "
            + (derived ? "has " : "lacks ")
            + grammar.name(grammar.start())
            + ", so the word is "
            + (derived ? "" : "not ")
            + "in the language.");
  }

  private String reasons(Span span) {
    List<String> reasons = new ArrayList<>();
    for (Rule rule : grammar.rules()) {
      int cut = cut(rule, span, cells);
      if (cut > 0) {
        reasons.add(
            grammar.text(rule)
                + (span.length == 1
                    ? ""
                    : " from "
                        + new Span(span.from, cut).name()
                        + new Span(span.from + cut, span.length - cut).name()));
      }
    }
    return String.join("; ", reasons);
  }
}
