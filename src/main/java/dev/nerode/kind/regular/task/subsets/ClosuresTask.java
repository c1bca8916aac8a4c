package dev.nerode.kind.regular.task.subsets;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Solution;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.task.Given;
import dev.nerode.kind.regular.task.GivenTask;
import dev.nerode.kind.regular.task.ItemMistakes;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.kind.regular.textbook.Closures;
import dev.nerode.kind.regular.textbook.StateNames;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Giving every state's ε-closure. */
public final class ClosuresTask extends GivenTask {
  private static final Pattern RANGE = Pattern.compile("[:={].*[0-9A-Za-z] ?- ?[0-9A-Za-z]");

  private final FiniteAutomaton automaton;
  private final StateSets sets;
  private final Closures closures;

  /** The states whose closure holds more than themselves. */
  private final int withMoves;

  public ClosuresTask(Given given) {
    super(given);
    automaton = given.drawn();
    sets = StateSets.typeable(automaton);
    closures = Closures.of(automaton, Budget.standard());
    withMoves =
        (int)
            IntStream.range(0, automaton.size())
                .filter(state -> closures.of(state).length > 1)
                .count();
    if (withMoves == 0) {
      throw Given.unfit("The given automaton has no ε-move between two states. Give one that has.");
    }
  }

  @Override
  public Optional<String> prompt(AnswerKind kind) {
    return Optional.of("Give the ε-closure of every state of the given automaton.");
  }

  @Override
  public String instructions() {
    return "Write one line for each state: its name, a colon and its closure, as in `x: {x,y}`.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return Solution.typed(
        IntStream.range(0, automaton.size())
            .mapToObj(
                state ->
                    automaton.name(state) + ": " + StateNames.set(automaton, closures.of(state)))
            .toList(),
        closures::explain);
  }

  @Override
  public Assessment assess(Exercise exercise, Answer answer, Budget budget) {
    TypedLines typed = new TypedLines(answer, instructions());
    Map<Integer, List<Integer>> written = new HashMap<>();
    for (TypedLines.Line line : typed.lines()) {
      for (String entry : entries(line.text())) {
        if (!read(entry, written, typed)) {
          typed.skip(line, sets.mentionsState(entry));
        }
      }
    }
    if (written.isEmpty()) {
      throw typed.nothingRead();
    }
    ItemMistakes mistakes = new ItemMistakes();
    for (int state = 0; state < automaton.size(); state++) {
      List<Integer> right = Arrays.stream(closures.of(state)).boxed().toList();
      String closure = "the closure of " + automaton.name(state);
      if (!right.equals(written.get(state))) {
        mistakes.add(
            closure + (written.containsKey(state) ? "" : " (missing)"),
            closure + " is " + sets.written(right));
      }
    }
    if (mistakes.count() > 0) {
      typed.doubt(
          RANGE, "A dash between two states may mean those two, or all from one to the other.");
    }
    return mistakes.assessment(withMoves, "ignoring the ε-moves", typed);
  }

  /** A line may hold several entries, each ending with its closing brace. */
  private List<String> entries(String line) {
    return Arrays.stream(
            StateSets.withoutSubscripts(line)
                .replace("})", ")")
                .replace("({", "(")
                .replace("}", "}\n")
                .split("\n"))
        .filter(entry -> !sets.pieces(entry.replace('.', ' ')).isEmpty())
        .toList();
  }

  /** Reads "q0: {q0,q1}", "ε-closure(q0) = …", "closure of q0 is …" or a table's row. */
  private boolean read(String entry, Map<Integer, List<Integer>> written, TypedLines typed) {
    String[] sides = entry.replaceFirst("\\.$", "").split("[-=]+>|[:=→]+| is ", -1);
    List<String> subject = sets.pieces(sides[0]);
    if (sides.length > 2 || subject.isEmpty()) {
      return false;
    }
    Optional<Integer> state;
    Optional<List<Integer>> closure;
    if (sides.length == 2) {
      // Whatever stands before the state is the student's name for the closure, as in E(q0).
      boolean alone =
          subject.size() == 1
              || sides[0].trim().endsWith(")")
              || !sets.mentionsState(String.join(" ", subject.subList(0, subject.size() - 1)));
      state = alone ? sets.state(subject.get(subject.size() - 1)) : Optional.empty();
      closure = sets.read(sides[1]);
    } else {
      // Without a sign between them, {q0,q1} alone would pass for the closure {q1} of q0.
      boolean bare = !entry.matches("[ ,;]*[{\\[(].*");
      state = bare ? sets.state(subject.get(0)) : Optional.empty();
      // And "q0 q1" might be q0's closure without its name, so the state has to be there again.
      closure =
          sets.read(String.join(" ", subject.subList(1, subject.size())))
              .filter(
                  members ->
                      entry.contains("{")
                          || sets.state(subject.get(0)).filter(members::contains).isPresent());
    }
    if (state.isEmpty() || closure.isEmpty()) {
      return false;
    }
    List<Integer> earlier = written.put(state.get(), closure.get());
    if (earlier != null && !earlier.equals(closure.get())) {
      throw typed.unclear(
          "There are two different closures for " + automaton.name(state.get()) + ".");
    }
    return true;
  }
}
