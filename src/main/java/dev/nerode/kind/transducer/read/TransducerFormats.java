package dev.nerode.kind.transducer.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.picture.Pictures;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The formats of Moore and Mealy machines. */
public final class TransducerFormats {
  private TransducerFormats() {}

  /** The formats to try, in order. */
  public static List<AnswerFormat> of(Source source) {
    return source.isXml()
        ? JflapFile.formats(JflapTransducers::read)
        : drawn(source).stream().map(format -> format.meaning(TransducerFormats::machine)).toList();
  }

  private static List<DrawingFormat> drawn(Source source) {
    List<DrawingFormat> formats = new ArrayList<>(Pictures.of(source));
    formats.add(new TransducerYaml());
    formats.add(new TransducerTable());
    return formats;
  }

  /** A machine in a bank's own YAML. */
  public static Answer inline(Node node, Source source) {
    return machine(TransducerYaml.read(node, source));
  }

  private static Answer machine(Sketch sketch) {
    return MachineBuilder.build(
        sketch,
        styleShown(sketch, Slash.SEPARATORS)
            .orElse(Transducers.styleOf(sketch.source().expected().kind())));
  }

  /**
   * The style that the sketch has all the outputs for, when these signs may stand before one. If it
   * has them for both, the exercise decides.
   */
  static Optional<Style> styleShown(Sketch sketch, List<String> signs) {
    List<List<String>> labels = sketch.slots();
    boolean mealy =
        !labels.isEmpty()
            && labels.stream()
                .allMatch(slots -> slots.size() > 1 || Slash.has(slots.get(0), signs));
    boolean moore =
        !sketch.states().isEmpty()
            && sketch.states().stream()
                .allMatch(state -> state.output() != null || Slash.has(state.name(), signs));
    boolean copies =
        sketch.source().expected().kind() == Transducers.MOORE
            && labels.stream().allMatch(slots -> slots.size() == 1);
    return moore && (!mealy || copies)
        ? Optional.of(Style.MOORE)
        : mealy ? Optional.of(Style.MEALY) : Optional.empty();
  }

  /**
   * Whether a file with no exercise holds a transducer: JFLAP says so, or no state accepts and
   * every arrow or every state has an output.
   */
  public static boolean isEvident(Source source) {
    try {
      if (source.isXml()) {
        return JflapFile.in(source).flatMap(JflapTransducers::style).isPresent();
      }
      if (!source.outline().declarations(Part.ACCEPT).isEmpty()) {
        return false;
      }
      return drawn(source).stream()
          .filter(format -> format.recognises(source))
          .findFirst()
          .map(format -> format.read(source))
          .filter(sketch -> sketch.states().stream().noneMatch(Drawing.State::accepting))
          .filter(
              sketch ->
                  sketch.declared().symbols().stream()
                      .noneMatch(symbol -> Slash.has(symbol, List.of("/"))))
          .filter(sketch -> styleShown(sketch, List.of("/")).isPresent())
          // Two columns of states for one symbol are an NFA's.
          .filter(
              sketch ->
                  !sketch.slots().stream()
                          .allMatch(
                              slots ->
                                  slots.size() > 1
                                      && sketch.has(slots.get(1))
                                      && !slots.get(1).chars().allMatch(Character::isDigit))
                      || sketch.slots().isEmpty())
          // With no start either, it must at least be readable: a grammar has slashes too.
          .filter(
              sketch ->
                  sketch.states().stream().anyMatch(Drawing.State::start)
                      || machine(sketch).symbols().size() > 0)
          .isPresent();
    } catch (InputException faulty) {
      // The fault is best told by the kind that the file names, if it names one.
      return source.lines().stream().anyMatch(TransducerYaml::namesTransducer);
    }
  }
}
