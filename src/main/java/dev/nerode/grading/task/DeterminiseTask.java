package dev.nerode.grading.task;

import dev.nerode.automata.Budget;
import dev.nerode.automata.Drawing;
import dev.nerode.automata.Nfa;
import dev.nerode.automata.SubsetConstruction;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Share;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.textbook.Conversion;
import dev.nerode.textbook.Drawings;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The subset construction. Where the states are named as subsets, each row is held against the
 * subset that the student wrote for it, so that an error carried through correctly costs once.
 */
final class DeterminiseTask extends ConversionTask {
  private final Nfa nfa;
  private final StateSets sets;
  private final List<Integer> start;

  /** The cells of the right table, but for the row of ∅. */
  private final int cells;

  DeterminiseTask(Given given) {
    super(given);
    if (given.drawn().isDeterministic()) {
      throw Given.unfit(
          "The given automaton is deterministic already. Give one with a choice or an ε-move.");
    }
    nfa = given.drawn().toNfa();
    sets = new StateSets(given.drawn());
    start = boxed(nfa.closure(nfa.starts()));
    SubsetConstruction right = SubsetConstruction.of(nfa, Budget.standard());
    cells =
        nfa.alphabet().size()
            * (int)
                IntStream.range(0, right.dfa().size())
                    .filter(state -> right.subset(state).length > 0)
                    .count();
  }

  @Override
  public String prompt(AnswerKind kind) {
    return "Turn the given automaton into a DFA by the subset construction.";
  }

  @Override
  public String instructions() {
    return "Name or label each state as its subset, as in `"
        + sets.written(IntStream.range(0, Math.min(2, nfa.size())).boxed().toList())
        + "`. Then each row is checked, and a slip that you carry through correctly costs only"
        + " once. With other names only the language counts. You may leave out ∅.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.DFA);
  }

  @Override
  Assessment assess(Exercise exercise, Answer answer, Assessment ofLanguage) {
    if (!(answer instanceof Answer.Automaton automaton)) {
      return ofLanguage;
    }
    Drawing drawing = automaton.drawing();
    SubsetNames names = new SubsetNames(drawing, sets, start);
    boolean copied =
        ofLanguage.isCorrect() || (drawing.size() == nfa.size() && names.subsets().isEmpty());
    if (copied
        && !drawing.expanded().isDeterministic()
        && choices(drawing) >= choices(core(given.drawn()))) {
      return nothingDone(
          ofLanguage, "This is the given automaton, or one that is no nearer to a DFA");
    }

    Assessment found =
        names
            .subsets()
            .filter(subsets -> !(ofLanguage.isCorrect() && names.isDoubtful()))
            .map(subsets -> byRows(drawing, List.of(subsets, names.asNamed()), ofLanguage))
            .orElse(ofLanguage);
    return new Assessment(
        found.credit(),
        found.wronglyAccepted(),
        found.wronglyRejected(),
        found.fingerprint(),
        found.hints(),
        Stream.concat(names.diagnostics().stream(), found.diagnostics().stream()).toList());
  }

  /** The ε-moves, and the starts and arrows that a DFA could not have beside the others. */
  private static long choices(Drawing drawing) {
    Drawing plain = drawing.expanded();
    return plain.starts().length
        + plain.arrows().size()
        - plain.arrows().stream()
            .filter(Drawing.Arrow::isSymbol)
            .map(arrow -> new Drawing.Arrow(arrow.from(), arrow.label(), 0))
            .distinct()
            .count();
  }

  /** Of the ways to read the names, the one with the fewest mistakes counts. */
  private Assessment byRows(
      Drawing drawing, List<List<List<Integer>>> readings, Assessment ofLanguage) {
    int[] rows =
        Arrays.stream(Drawings.reachable(drawing.toNfa()))
            .filter(state -> state < drawing.size())
            .toArray();
    List<List<Integer>> subsets =
        Collections.min(
            readings, Comparator.comparingInt(reading -> mistakes(drawing, reading, rows).count()));
    Mistakes mistakes = mistakes(drawing, subsets, rows);
    if (mistakes.count() == 0) {
      return ofLanguage;
    }
    int written =
        nfa.alphabet().size()
            * (int)
                Arrays.stream(rows)
                    .mapToObj(subsets::get)
                    .filter(subset -> !subset.isEmpty())
                    .distinct()
                    .count();
    Credit credit =
        rows.length == 1
            ? Credit.none("A single state shows none of the construction, so it earns nothing.")
            : credit(mistakes.count(), written, hasUnworkedRow(drawing, subsets, rows));
    Assessment found = ofLanguage.crediting(credit, mistakes.hints());

    return ofLanguage.isCorrect()
        ? new Assessment(
            found.credit(),
            List.of(),
            List.of(),
            mistakes.fingerprint(),
            found.hints(),
            found.diagnostics())
        : found;
  }

  private Mistakes mistakes(Drawing drawing, List<List<Integer>> subsets, int[] rows) {
    Mistakes mistakes = new Mistakes();
    int[] starts = drawing.starts();
    if (starts.length != 1 || !subsets.get(starts[0]).equals(start)) {
      mistakes.add(starts[0], "the start state", "the start is " + sets.written(start));
    }
    Budget budget = Budget.standard();
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    for (int row : rows) {
      int[] members = subsets.get(row).stream().mapToInt(Integer::intValue).toArray();
      String name = sets.written(subsets.get(row));
      for (int symbol = 0; symbol < nfa.alphabet().size(); symbol++) {
        budget.spend(nfa.firstEdge(nfa.size()) + leaving.get(row).size());
        String label = nfa.alphabet().symbol(symbol);
        List<Integer> right = boxed(nfa.closure(nfa.move(members, symbol)));
        List<List<Integer>> written =
            leaving.get(row).stream()
                .filter(arrow -> arrow.label().equals(label))
                .map(arrow -> subsets.get(arrow.to()))
                .toList();
        if (!written.equals(List.of(right)) && !(written.isEmpty() && right.isEmpty())) {
          String cell = name + " on " + Notation.quoted(label);
          mistakes.add(row, cell, cell + " goes to " + sets.written(right));
        }
      }
      boolean accepts = nfa.anyAccepting(members);
      if (drawing.states().get(row).accepting() != accepts) {
        mistakes.add(
            row,
            "whether " + name + " accepts",
            name + (accepts ? " accepts" : " does not accept"));
      }
    }
    return mistakes;
  }

  /** Whether a subset that has moves was found, but none of them was drawn. */
  private boolean hasUnworkedRow(Drawing drawing, List<List<Integer>> subsets, int[] rows) {
    List<List<Drawing.Arrow>> leaving = drawing.arrowsByState();
    Set<Integer> moving =
        given.drawn().arrows().stream()
            .filter(Drawing.Arrow::isSymbol)
            .map(Drawing.Arrow::from)
            .collect(Collectors.toSet());
    return Arrays.stream(rows)
        .anyMatch(
            row ->
                leaving.get(row).isEmpty() && subsets.get(row).stream().anyMatch(moving::contains));
  }

  /**
   * Each mistake costs one cell. The rows that a slip hid cost nothing more, up to as many cells as
   * are right; those of a table that was given up do.
   */
  private Credit credit(int mistakes, int written, boolean givenUp) {
    int whole = Math.max(cells, written);
    int right = Math.max(0, written - mistakes);
    int hidden = givenUp ? 0 : Math.min(whole - written, right);
    Share share = new Share(right + hidden, Math.max(1, whole));
    String counted =
        "Judged by its own subsets, the table has "
            + English.count(mistakes, "mistake")
            + " in "
            + English.count(written, "cell");
    String missing =
        written == whole
            ? ""
            : ", and it lacks "
                + (whole - written)
                + (hidden == 0 ? "" : " that a slip hid, with " + hidden + " excused");
    return new Credit(
        "rows",
        share,
        counted + missing + ": " + share.part() + "/" + whole + " = " + share.toPercent() + "%.");
  }

  private static List<Integer> boxed(int[] states) {
    return Arrays.stream(states).boxed().toList();
  }
}
