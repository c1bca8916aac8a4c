package dev.nerode.syntax.tool;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing.Point;
import dev.nerode.graph.Drawing.State;
import dev.nerode.kind.regular.read.RightLinearGrammar;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Coordinates;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.tree.Element;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code .jff} files of JFLAP 4, 6 and 7: automata, expressions and right-linear grammars. */
public final class JflapFormat implements AnswerFormat {
  static final String HOW_TO_MARK_START = "In JFLAP, right-click the first state and tick Initial.";

  @Override
  public String name() {
    return "JFLAP";
  }

  @Override
  public boolean recognises(Source source) {
    return source.xml().name().equals("structure") && source.xml().attribute("type").isEmpty();
  }

  @Override
  public Answer read(Source source) {
    Element root = source.xml();
    String type = root.textOf("type").strip();
    return switch (type) {
      case "fa" -> automaton(root.child("automaton").orElse(root), source);
      case "re" -> expression(root.textOf("expression"), source);
      case "grammar" ->
          RightLinearGrammar.read(
              RightLinearGrammar.in(root.all("production"), "left", "right"), "", source);
      default -> throw refusal(type);
    };
  }

  /** Names what a file of another JFLAP type holds. */
  static InputException refusal(String type) {
    String kind =
        switch (type) {
          case "pda" -> WrongMachine.PUSHDOWN;
          case "turing", "turingbb", "block_tm" -> WrongMachine.TURING;
          case "mealy", "mealy_machine" -> WrongMachine.MEALY;
          case "moore", "moore_machine" -> WrongMachine.MOORE;
          case "lsystem" -> "an L-system";
          case "" -> "a JFLAP file with no type";
          default -> "a JFLAP file of the type '" + Notation.shortened(type) + "'";
        };
    return WrongMachine.named(kind, "In JFLAP, choose File > New > Finite Automaton.");
  }

  static Answer expression(String text, Source source) {
    Alphabet expected = source.expected().alphabet();
    Alphabet own = declared(source);
    Alphabet alphabet = expected == null && own.size() > 0 ? own : expected;
    RegexParser.Parsed parsed;
    try {
      parsed = RegexParser.parseJflap(text.strip(), alphabet);
    } catch (InputException e) {
      // The place is within the expression, which is quoted; its line is not the file's.
      throw e.map(
          fault -> fault.at(new Place("", 0, fault.place().column(), fault.place().source())));
    }
    for (String sign : List.of("|", "?", "[", "{")) {
      if (text.contains(sign) && !parsed.regex().symbols().spells(sign)) {
        source.report(
            Diagnostic.warning(
                "regex-read-as-meant",
                "JFLAP takes "
                    + Notation.quoted(sign)
                    + " for a symbol. Here it was read as the usual operator."));
      }
    }
    return new Answer.Expression(parsed);
  }

  /** The place in an element's x and y. */
  static @Nullable Point point(Element element) {
    return Coordinates.of(element.textOf("x"), element.textOf("y"), 1, 1);
  }

  /** The symbols that we list in a file of our own writing, where one could be taken for a sign. */
  private static Alphabet declared(Source source) {
    return Alphabet.of(source.xml().textOf("alphabet"));
  }

  private static Answer automaton(Element automaton, Source source) {
    if (automaton.child("block").isPresent()) {
      throw refusal("turingbb");
    }
    Sketch sketch = new Sketch(source);
    sketch.labelsAreLiteral();
    declared(source).symbols().forEach(sketch::declareSymbol);
    for (Element state : automaton.all("state")) {
      String id = state.attribute("id").strip();
      String name = state.attribute("name").isBlank() ? "q" + id : state.attribute("name");
      sketch.addState(
          id,
          new State(
              name,
              state.child("initial").isPresent(),
              state.child("final").isPresent(),
              point(state),
              state.textOf("label").strip()),
          state.place());
    }
    for (Element transition : automaton.all("transition")) {
      sketch.addArrow(
          transition.textOf("from").strip(),
          transition.textOf("read"),
          transition.textOf("to").strip(),
          transition.place());
    }
    return new Answer.Automaton(sketch.finish(HOW_TO_MARK_START));
  }
}
