package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.definition.DotyYamlFormat;
import dev.nerode.syntax.definition.TransitionListFormat;
import dev.nerode.syntax.definition.YamlFormat;
import dev.nerode.syntax.picture.DotFormat;
import dev.nerode.syntax.picture.MermaidFormat;
import dev.nerode.syntax.picture.TikzFormat;
import dev.nerode.syntax.table.TableFormat;
import dev.nerode.syntax.tool.AutomataTutorFormat;
import dev.nerode.syntax.tool.AutomatariumFormat;
import dev.nerode.syntax.tool.DesignerJsonFormat;
import dev.nerode.syntax.tool.DesignerLatexFormat;
import dev.nerode.syntax.tool.FlaciFormat;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.syntax.tool.SimulatorFormat;
import dev.nerode.syntax.tool.TheorieLearnFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The formats of regular answers, and what a sketch means as a finite automaton. */
public final class RegularFormats {
  private RegularFormats() {}

  /** The formats to try, in order. Those of the other two syntaxes are never loaded. */
  public static List<AnswerFormat> of(Source source) {
    List<AnswerFormat> formats = new ArrayList<>();
    if (source.isXml()) {
      formats.addAll(JflapFile.formats(JflapAnswers::read));
      add(formats, new AutomataTutorFormat());
    } else if (source.isJson()) {
      add(
          formats,
          new DesignerJsonFormat(),
          new SimulatorFormat(),
          new FlaciFormat(),
          new AutomatariumFormat(),
          new TheorieLearnFormat(),
          new YamlFormat());
    } else {
      add(
          formats,
          new MermaidFormat(),
          new DotFormat(),
          new DesignerLatexFormat(),
          new TikzFormat());
      formats.add(new GrammarFormat());
      formats.add(new NamedPartsFormat());
      add(
          formats,
          new TransitionListFormat(),
          new DotyYamlFormat(),
          new YamlFormat(),
          new TableFormat());
      formats.add(new ExpressionFormat());
    }
    return formats;
  }

  private static void add(List<AnswerFormat> formats, DrawingFormat... drawn) {
    for (DrawingFormat format : drawn) {
      formats.add(format.meaning(RegularFormats::automaton));
    }
  }

  /** The fault of a file in none of them. */
  public static InputException unknown() {
    return new InputException(
        "unknown-format",
        "No automaton or expression was found in this file, and Nerode does not know what it holds."
            + " Hand in a JFLAP file, a transition table, YAML or a regular expression.");
  }

  /** An expression that stands alone, in a bank or on the command line. */
  public static RegularAnswer.Expression expression(String text, Expectation expected) {
    return new RegularAnswer.Expression(
        RegexParser.parse(text, Regular.PLUS.in(expected.conventions()), expected.alphabet()));
  }

  /** The sketch as an automaton. */
  public static Answer automaton(Sketch sketch) {
    return read(sketch, RegularAnswer.Automaton::new);
  }

  static Answer read(Sketch sketch, Function<FiniteAutomaton, Answer> answer) {
    if (sketch.states().stream().anyMatch(state -> state.output() != null)) {
      throw WrongMachine.named(WrongMachine.MOORE, "Use states with no output.");
    }
    ForeignLabels.refuseOtherMachines(sketch);
    sketch.expectAccepting();
    ExpressionFormat.noteExpressionBeside(sketch.source());
    Labels labels =
        new Labels(
            sketch.source(),
            sketch.declared(),
            new Labels.Habits(
                sketch.hasLiteralLabels(),
                sketch.emptyMove(),
                sketch.labels().stream().anyMatch(Labels::isPunctuation)));
    Drawing drawing = sketch.drawing(labels);
    FiniteAutomaton automaton =
        new FiniteAutomaton(
            labels.symbolsAmong(sketch.declared()),
            drawing.states(),
            drawing.arrows(),
            labels.expressions());
    return sketch.started(drawing, states -> answer.apply(automaton.with(states)));
  }
}
