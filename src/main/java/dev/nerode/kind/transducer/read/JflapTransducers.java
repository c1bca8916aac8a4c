package dev.nerode.kind.transducer.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.kind.transducer.Transducers;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.syntax.tree.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** JFLAP's Mealy and Moore machines. */
final class JflapTransducers {
  private JflapTransducers() {}

  static Optional<Style> style(JflapFile file) {
    return Optional.ofNullable(
        file.type() == JflapFile.Type.MEALY
            ? Style.MEALY
            : file.type() == JflapFile.Type.MOORE ? Style.MOORE : null);
  }

  static Answer read(JflapFile file) {
    Style style = style(file).orElse(null);
    if (style == null) {
      return drawnAsAutomaton(file);
    }
    // JFLAP 7 repeats a Moore state's output on the arrows into it, and those copies go stale.
    Sketch sketch =
        file.isVersion8()
            ? version8(file, style)
            : file.sketch(
                arrow ->
                    style == Style.MOORE
                        ? List.of(arrow.textOf("read"))
                        : List.of(arrow.textOf("read"), arrow.textOf("transout")));
    return MachineBuilder.build(sketch, style);
  }

  /** JFLAP 8 lists the outputs apart, by state and input; a Moore machine's have no input. */
  private static Sketch version8(JflapFile file, Style style) {
    Map<List<String>, String> outputs = new HashMap<>();
    for (Element entry : file.part("output_set")) {
      outputs.put(
          List.of(
              JflapFile.stateId(entry, "state"), style == Style.MOORE ? "" : text(entry, "input")),
          text(entry, "output"));
    }
    Sketch sketch =
        file.sketch(
            arrow ->
                style == Style.MOORE
                    ? List.of(text(arrow, "input"))
                    : List.of(
                        text(arrow, "input"),
                        outputs.getOrDefault(
                            List.of(JflapFile.stateId(arrow, "from"), text(arrow, "input")), "")));
    for (Element state : style == Style.MOORE ? file.part("state_set") : List.<Element>of()) {
      String id = state.textOf("id").strip();
      sketch.change(
          id, state.place(), drawn -> drawn.writing(outputs.getOrDefault(List.of(id, ""), "")));
    }
    return sketch;
  }

  /** Spaces only separate the symbols of a word. */
  private static String text(Element element, String tag) {
    return element.textOf(tag).replace(" ", "");
  }

  /** Students who do not find JFLAP's own editor draw an automaton with labels such as 0/1. */
  private static Answer drawnAsAutomaton(JflapFile file) {
    if (file.type() == JflapFile.Type.FINITE) {
      Sketch sketch =
          file.sketch(arrow -> List.of(arrow.textOf(file.isVersion8() ? "input" : "read")));
      Optional<Style> shown = TransducerFormats.styleShown(sketch, Slash.SEPARATORS);
      if (shown.isPresent()) {
        file.source()
            .report(
                Diagnostic.warning(
                    "label-read-as-meant",
                    "JFLAP takes this file for a finite automaton. Since it shows outputs, it was"
                        + " read as a "
                        + shown.get().noun()
                        + "."));
        return MachineBuilder.build(sketch, shown.get());
      }
    }
    throw Transducers.styleOf(file.source().expected().kind()) == Style.MOORE
        ? file.refusal(JflapFile.Type.MOORE, "Moore Machine")
        : file.refusal(JflapFile.Type.MEALY, "Mealy Machine");
  }
}
