package dev.nerode.grading;

import dev.nerode.bank.Course;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.credit.LanguageTask;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.YamlReader;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Exercises and answers for tests, written as a bank and a student would write them. */
public final class Samples {
  private Samples() {}

  /** The exercise with these keys, in YAML's flow style, beside its id. */
  public static Exercise exercise(String keys) {
    Node pack = YamlReader.read("bank: {exercises: [{id: sample, " + keys + "}]}");
    return Course.ofPack(pack).entry("sample").exercise();
  }

  /** The exercise of matching an automaton, with an answer of any kind. */
  public static Exercise matching(Nfa reference) {
    return new Exercise(
        "sample",
        "",
        "",
        Regular.ANY,
        reference.alphabet(),
        1000,
        LanguageTask.of(reference),
        List.of(),
        List.of(),
        Exercise.SizeLimit.NONE,
        Settings.DEFAULT,
        null);
  }

  /** A DFA exercise over a and b. */
  public static Exercise dfa(String language) {
    return exercise("answer: dfa, alphabet: [a, b], language: {" + language + "}");
  }

  /**
   * States q0, q1 and so on, with q0 the start. {@code accepting} is their digits, and an arrow is
   * its source, label and target, as in "0a1"; "01" is an ε-move.
   */
  public static FiniteAutomaton drawing(int size, String accepting, String arrows) {
    return new FiniteAutomaton(
        Alphabet.EMPTY,
        IntStream.range(0, size)
            .mapToObj(i -> new Drawing.State("q" + i, i == 0, accepting.contains("" + i)))
            .toList(),
        Arrays.stream(arrows.split(" "))
            .filter(arrow -> !arrow.isEmpty())
            .map(
                arrow ->
                    new Drawing.Arrow(
                        arrow.charAt(0) - '0',
                        arrow.substring(1, arrow.length() - 1),
                        arrow.charAt(arrow.length() - 1) - '0'))
            .toList());
  }

  /** The drawing with other start states. */
  public static FiniteAutomaton startingAt(FiniteAutomaton drawing, Integer... starts) {
    return new FiniteAutomaton(
        drawing.alphabet(),
        IntStream.range(0, drawing.size())
            .mapToObj(
                i ->
                    drawing
                        .states()
                        .get(i)
                        .marked(List.of(starts).contains(i), drawing.states().get(i).accepting()))
            .toList(),
        drawing.arrows());
  }

  /** The same automaton under other names, with its states and arrows in another order. */
  public static FiniteAutomaton shuffled(FiniteAutomaton drawing, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, drawing.size()).boxed().toList());
    Collections.shuffle(order, random);
    List<Drawing.Arrow> arrows =
        new ArrayList<>(
            drawing.arrows().stream()
                .map(
                    arrow ->
                        new Drawing.Arrow(
                            order.indexOf(arrow.from()), arrow.label(), order.indexOf(arrow.to())))
                .toList());
    Collections.shuffle(arrows, random);
    return new FiniteAutomaton(
        drawing.alphabet(),
        order.stream()
            .map(drawing.states()::get)
            .map(
                state ->
                    new Drawing.State("s" + random.nextInt(), state.start(), state.accepting()))
            .toList(),
        arrows);
  }

  public static Grade grade(Exercise exercise, FiniteAutomaton drawing) {
    return Grader.grade(
        exercise, new Reading(new RegularAnswer.Automaton(drawing), "sample", List.of()));
  }

  /** Grades the text of a file. */
  public static Grade grade(Exercise exercise, String text) {
    return Grader.grade(exercise, Kinds.read(text, Expectation.of(exercise)));
  }

  public static List<String> hints(Grade grade, HintLevel level) {
    return grade.shownAt(level).hints().stream().map(Hint::text).toList();
  }

  public static List<String> messages(Grade grade) {
    return grade.diagnostics().stream()
        .map(finding -> finding.code() + ": " + finding.message())
        .toList();
  }
}
