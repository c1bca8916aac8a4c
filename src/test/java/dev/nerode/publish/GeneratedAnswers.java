package dev.nerode.publish;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Grader;
import dev.nerode.grading.Solution;
import dev.nerode.grading.result.Grade;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Machine;
import dev.nerode.kind.contextfree.GrammarAnswer;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Answers such as students give: a model answer with a few slips, in any format, or damaged. */
public final class GeneratedAnswers {
  private static final List<FileType> WRITERS =
      List.of(
          FileType.JFLAP,
          FileType.YAML,
          FileType.TABLE,
          FileType.MARKDOWN,
          FileType.CSV,
          FileType.DOT,
          FileType.TIKZ);

  private final Exercise exercise;
  private final Answer model;
  private final Random random;

  public GeneratedAnswers(Exercise exercise) {
    this.exercise = exercise;
    model = Solution.of(exercise).orElseThrow().answer();
    random = new Random(exercise.id().hashCode());
  }

  /** What {@code check} finds for a file with this text, with hints of every level. */
  public static Grade grade(Exercise exercise, String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return Grader.grade(exercise, Kinds.read(bytes, Expectation.of(exercise)));
    } catch (InputException e) {
      return Grade.refused(e.diagnostics());
    }
  }

  /** The model answer, as a student would type it. */
  public String model() {
    if (model instanceof Answer.Text || model instanceof GrammarAnswer) {
      return model.typed();
    }
    return model instanceof RegularAnswer.Expression expression
        ? expression.parsed().regex().toString()
        : Machine.of(model)
            .write(model instanceof RegularAnswer ? FileType.TABLE : FileType.YAML)
            .text();
  }

  /** Another answer; the sequence is the same in every run. */
  public String next() {
    if (model.drawn().filter(FiniteAutomaton.class::isInstance).isEmpty()) {
      return random.nextInt(5) == 0 ? model().replace('|', '+') : mistyped(model());
    }
    FiniteAutomaton drawing = RegularAnswer.of(model).drawn().get();
    for (int slips = random.nextInt(4); slips > 0; slips--) {
      drawing = slipped(drawing);
    }
    String text = AnswerWriter.write(WRITERS.get(random.nextInt(WRITERS.size())), drawing);
    return random.nextInt(8) == 0 ? mistyped(text) : text;
  }

  private String mistyped(String text) {
    String signs = exercise.alphabet().joined() + "*|+(: \nλ";
    int at = random.nextInt(text.length());
    return text.substring(0, at)
        + signs.charAt(random.nextInt(signs.length()))
        + text.substring(at + random.nextInt(2));
  }

  private FiniteAutomaton slipped(FiniteAutomaton drawing) {
    List<Drawing.State> states = new ArrayList<>(drawing.states());
    List<Drawing.Arrow> arrows = new ArrayList<>(drawing.arrows());
    int state = random.nextInt(states.size());
    int slip = random.nextInt(7);
    if (slip == 0 || arrows.isEmpty()) {
      states.set(
          state,
          states.get(state).marked(states.get(state).start(), !states.get(state).accepting()));
    } else if (slip == 1) {
      states.add(new Drawing.State("spare" + states.size(), false, false));
    } else if (slip == 2) {
      arrows.remove(random.nextInt(arrows.size()));
    } else if (slip == 3) {
      arrows.add(
          new Drawing.Arrow(state, random.nextBoolean() ? "" : "z", random.nextInt(states.size())));
    } else {
      Drawing.Arrow old = arrows.remove(random.nextInt(arrows.size()));
      arrows.add(new Drawing.Arrow(old.from(), old.label(), state));
    }
    return new FiniteAutomaton(drawing.alphabet(), states, arrows);
  }
}
