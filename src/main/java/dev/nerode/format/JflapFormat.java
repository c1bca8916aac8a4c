package dev.nerode.format;

import dev.nerode.automata.Alphabet;
import dev.nerode.automata.Drawing.Point;
import dev.nerode.automata.Drawing.State;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.tree.Element;
import dev.nerode.grading.Answer;
import dev.nerode.regex.RegexParser;
import dev.nerode.text.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code .jff} files of JFLAP 4, 6 and 7: automata, expressions and right-linear grammars. */
final class JflapFormat implements AnswerFormat {
  static final String HOW_TO_MARK_START = "In JFLAP, right-click the first state and tick Initial.";

  @Override
  public String name() {
    return "JFLAP";
  }

  @Override
  public boolean recognises(Source source) {
    return source.isXml()
        && source.xml().name().equals("structure")
        && source.xml().attribute("type").isEmpty();
  }

  @Override
  public Answer read(Source source) {
    Element root = source.xml();
    String type = root.textOf("type").strip();
    return switch (type) {
      case "fa" -> automaton(root.child("automaton").orElse(root), source);
      case "re" -> expression(root.textOf("expression"), source);
      case "grammar" ->
          RightLinearGrammar.read(root.all("production"), "left", "right", "", source);
      default -> throw refusal(type);
    };
  }

  /** Names what a file of another JFLAP type holds. */
  static InputException refusal(String type) {
    String kind =
        switch (type) {
          case "pda" -> "a pushdown automaton";
          case "turing", "turingbb", "block_tm" -> "a Turing machine";
          case "mealy", "mealy_machine" -> "a Mealy machine";
          case "moore", "moore_machine" -> "a Moore machine";
          case "lsystem" -> "an L-system";
          case "" -> "a JFLAP file with no type";
          default -> "a JFLAP file of the type '" + Notation.shortened(type) + "'";
        };
    return new InputException(
        "wrong-machine",
        "This is "
            + kind
            + ", not a finite automaton. In JFLAP, choose File > New > Finite Automaton.");
  }

  static Answer expression(String text, Source source) {
    Alphabet alphabet = source.expected().alphabet();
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

  /** The place in an element's x and y, if both are numbers of a sane size. */
  static @Nullable Point point(Element element) {
    try {
      double x = Double.parseDouble(element.textOf("x").strip());
      double y = Double.parseDouble(element.textOf("y").strip());
      return Math.abs(x) < 1e7 && Math.abs(y) < 1e7 ? new Point(x, y) : null;
    } catch (NumberFormatException noPlace) {
      return null;
    }
  }

  private static Answer automaton(Element automaton, Source source) {
    if (automaton.child("block").isPresent()) {
      throw refusal("turingbb");
    }
    Sketch sketch = new Sketch(source);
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
