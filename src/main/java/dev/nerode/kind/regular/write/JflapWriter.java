package dev.nerode.kind.regular.write;

import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.syntax.write.JflapXml;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the {@code .jff} files of JFLAP 7. */
public final class JflapWriter {

  private JflapWriter() {}

  /** Writes an automaton whose arrows each read at most one symbol. */
  public static String write(FiniteAutomaton automaton) {
    FiniteAutomaton drawing = withOneStart(automaton);
    return JflapXml.machine(
        "fa",
        drawing,
        drawing.arrows().stream()
            .map(
                arrow ->
                    new JflapXml.Transition(
                        arrow.from(), arrow.to(), List.of(Map.entry("read", arrow.label()))))
            .toList(),
        Symbols.declared(drawing));
  }

  /** Writes an expression with JFLAP's three operators. */
  public static String write(Regex regex) {

    // Undeclared, the symbols e, p and s would be read as a name of the empty word.
    Alphabet symbols = regex.alphabet();
    boolean plain =
        JflapExpression.isEmptySet(regex)
            || symbols.symbols().stream().allMatch(JflapWriter::isUnmistakable);
    return JflapXml.expression(
        JflapExpression.of(regex),
        plain ? Map.of() : Map.of(Symbols.key(symbols), symbols.joined()));
  }

  private static boolean isUnmistakable(String symbol) {
    return symbol.length() == 1 && Symbols.isPlain(symbol) && !"eElLU".contains(symbol);
  }

  /** JFLAP keeps only the last of several start states, so a new one leads to them all. */
  private static FiniteAutomaton withOneStart(FiniteAutomaton drawing) {
    if (drawing.starts().length < 2) {
      return drawing;
    }
    List<State> states = new ArrayList<>();
    drawing.states().forEach(state -> states.add(state.marked(false, state.accepting())));
    states.add(new State("start", true, false));
    List<Arrow> arrows = new ArrayList<>(drawing.arrows());
    for (int start : drawing.starts()) {
      arrows.add(new Arrow(drawing.size(), "", start));
    }
    return new FiniteAutomaton(drawing.alphabet(), states, arrows);
  }
}
