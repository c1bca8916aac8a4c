package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Machine;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.kind.regular.write.JflapLimits;
import dev.nerode.kind.regular.write.JflapWriter;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.stream.Stream;

/** Finite automata and expressions on the students' page. */
final class RegularWorkbench implements Workbench {
  @Override
  public Typing typing(AnswerKind kind, Alphabet alphabet) {
    if (!kind.isDrawn()) {
      return new Typing(
          "Type a regular expression",
          List.of("|", "*", "(", ")", "ε", "∅"),
          "`|` is union, `*` repeats, `ε` is the empty word and `∅` the empty language.");
    }
    return new Typing(
        "       "
            + String.join("    ", alphabet.symbols())
            + "\n->q0"
            + "   q1".repeat(alphabet.size())
            + "\n *q1"
            + "   q0".repeat(alphabet.size()),
        List.of(),
        "Type or paste a table, with `->` at the start and `*` at each accepting state"
            + (kind == Regular.ANY ? ", or a regular expression." : "."));
  }

  /** A JFLAP file, unless the drawing came from elsewhere with what JFLAP cannot hold. */
  @Override
  public Machine.Written file(Drawing drawing, Alphabet alphabet) {
    // Only the alphabet tells a symbol's name from a word; otherwise the arrows say all.
    FiniteAutomaton automaton = automaton(drawing, alphabet.hasNames() ? alphabet : Alphabet.EMPTY);
    boolean printable =
        Stream.concat(
                drawing.states().stream()
                    .map(state -> state.name() + state.note().replace('\n', ' ')),
                drawing.arrows().stream().map(Drawing.Arrow::label))
            .allMatch(text -> text.chars().allMatch(c -> c >= ' ' && c < 0xFFFE));
    return new Machine.Written(
        printable && drawing.starts().length < 2
            ? JflapWriter.write(automaton)
            : AnswerWriter.write(FileType.YAML, automaton),
        JflapLimits.of(automaton));
  }

  @Override
  public String table(Drawing drawing, Alphabet alphabet) {
    return AnswerWriter.write(FileType.TABLE, automaton(drawing, alphabet));
  }

  @Override
  public List<String> algorithms(boolean drawn) {
    return Stream.of(Algorithm.values())
        .filter(it -> it.suits(drawn))
        .map(Algorithm::label)
        .toList();
  }

  @Override
  public Worked run(String algorithm, Answer answer, Alphabet alphabet, Budget budget) {
    return Stream.of(Algorithm.values())
        .filter(it -> it.label().equals(algorithm))
        .findFirst()
        .orElseThrow()
        .run(RegularAnswer.of(answer), alphabet, budget);
  }

  private static FiniteAutomaton automaton(Drawing drawing, Alphabet alphabet) {
    return new FiniteAutomaton(alphabet, drawing.states(), drawing.arrows());
  }
}
