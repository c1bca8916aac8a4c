package dev.nerode.grading.task;

import dev.nerode.automata.Budget;
import dev.nerode.automata.Drawing;
import dev.nerode.automata.Nfa;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.AnswerLanguage;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Exercise;
import dev.nerode.text.Notation;
import dev.nerode.textbook.Conversion;
import dev.nerode.textbook.Drawings;
import dev.nerode.textbook.EpsilonRemoval;
import dev.nerode.textbook.StateNames;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Removing ε-moves. Textbooks differ on where they take the closure, so any NFA of the language is
 * right; a wrong one on the given states is also held against the course's table.
 */
final class RemoveEpsilonTask extends ConversionTask {
  private final Drawing right;
  private final StateSets sets;

  /** The given automaton with its ε-moves rubbed out, which takes no effort. */
  private final Drawing rubbedOut;

  private final String rubbedOutFingerprint;

  RemoveEpsilonTask(Given given) {
    super(given);
    Drawing source = given.drawn();
    if (!Drawings.hasEpsilonMove(source)) {
      throw Given.unfit("The given automaton has no ε-move to remove. Give one that has.");
    }
    right = EpsilonRemoval.of(source, Budget.standard()).result();
    sets = new StateSets(source);
    rubbedOut =
        new Drawing(
            source.alphabet(),
            source.states(),
            source.arrows().stream().filter(Drawing.Arrow::isSymbol).toList());
    rubbedOutFingerprint =
        AnswerLanguage.of(new Answer.Automaton(rubbedOut), source.alphabet()).fingerprint();
  }

  @Override
  public String prompt(AnswerKind kind) {
    return "Turn the given automaton into an NFA without ε-moves that accepts the same words.";
  }

  @Override
  public String instructions() {
    return "Keep the given states and their names, so that a wrong answer can be checked cell by"
        + " cell.";
  }

  @Override
  public Solution solution(Exercise exercise) {
    return ModelAnswers.converted(exercise, given, Conversion.Target.NFA);
  }

  @Override
  Assessment assess(Exercise exercise, Answer answer, Assessment ofLanguage) {
    if (!(answer instanceof Answer.Automaton automaton)) {
      return ofLanguage;
    }
    Drawing drawing = automaton.drawing();
    Credit ofWords = ofLanguage.credit();
    if (Drawings.hasEpsilonMove(drawing)
        && epsilonMoves(drawing) >= epsilonMoves(core(given.drawn()))) {
      return nothingDone(ofLanguage, "This is the given automaton, or one with as many ε-moves");
    } else if (ofWords == null) {
      return ofLanguage;
    }

    Optional<Mistakes> cells =
        Drawings.hasEpsilonMove(drawing) ? Optional.empty() : mistakes(drawing);
    int effortless = mistakes(rubbedOut).orElseThrow().count();
    boolean nearer =
        cells.filter(found -> found.count() > 0 && found.count() < effortless).isPresent();
    if (nearer) {
      Credit ofCells = Mistakes.credit(cells.get().count(), effortless, "rubbing out the ε-moves");
      return ofLanguage.crediting(
          ofCells.share().toPercent() >= ofWords.share().toPercent()
              ? ofCells.withEdits(ofWords.edits())
              : ofWords,
          cells.get().hints());
    }
    return rubbedOutFingerprint.equals(ofLanguage.fingerprint())
        ? nothingDone(
            ofLanguage,
            "The answer accepts just what the given automaton does with its ε-moves rubbed out")
        : ofLanguage;
  }

  private static long epsilonMoves(Drawing drawing) {
    return drawing.arrows().stream()
        .filter(arrow -> arrow.isEpsilon() && arrow.from() != arrow.to())
        .count();
  }

  /** Where the drawing differs from the course's table, if it has the given states. */
  private Optional<Mistakes> mistakes(Drawing drawing) {
    List<Integer> givenState =
        drawing.states().stream()
            .flatMap(state -> sets.state(state.name()).stream())
            .distinct()
            .toList();
    if (drawing.size() != right.size() || givenState.size() != right.size()) {
      return Optional.empty();
    }
    Nfa own = drawing.toNfa(right.alphabet());
    Nfa wanted = right.toNfa();
    Mistakes mistakes = new Mistakes();
    for (int state = 0; state < drawing.size(); state++) {
      Drawing.State model = right.states().get(givenState.get(state));
      for (int symbol = 0; symbol < right.alphabet().size(); symbol++) {
        int[] targets = wanted.move(new int[] {givenState.get(state)}, symbol);
        int[] written =
            Arrays.stream(own.move(new int[] {state}, symbol))
                .map(target -> target < drawing.size() ? givenState.get(target) : -1)
                .sorted()
                .toArray();
        if (!Arrays.equals(written, targets)) {
          String cell = model.name() + " on " + Notation.quoted(right.alphabet().symbol(symbol));
          mistakes.add(state, cell, cell + " goes to " + StateNames.set(right, targets));
        }
      }
      if (own.isAccepting(state) != model.accepting()) {
        mistakes.add(
            state,
            "whether " + model.name() + " accepts",
            model.name() + (model.accepting() ? " accepts" : " does not accept"));
      }
      if (drawing.states().get(state).start() != model.start()) {
        mistakes.add(
            state,
            "the start state",
            model.name() + (model.start() ? " is a start state" : " is no start state"));
      }
    }
    return Optional.of(mistakes);
  }
}
