package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.TransitionListFormat;
import dev.nerode.syntax.picture.Pictures;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The formats of Turing machines. */
public final class TuringFormats {
  /** Every file with no exercise is asked about, and most have no move of a head in them. */
  private static final Pattern MAY_MOVE = Pattern.compile("[LR←]|(?i:left|right| [lr] )");

  private TuringFormats() {}

  /** The formats to try, in order. */
  public static List<AnswerFormat> of(Source source) {
    if (source.isXml()) {
      return JflapFile.formats(TuringFormats::jflap);
    }
    List<AnswerFormat> formats = new ArrayList<>();
    Pictures.of(source).forEach(format -> formats.add(format.meaning(TuringFormats::picture)));
    formats.add(new TuringYaml());
    formats.add(new TypedTuring());
    if (!MAY_MOVE.matcher(source.text()).find() && listsDfa(source.alone())) {
      // So that it is refused by name.
      formats.add(new TransitionListFormat().meaning(TuringFormats::picture));
    }
    return formats;
  }

  private static boolean listsDfa(Source source) {
    try {
      DrawingFormat finite = new TransitionListFormat();
      Sketch sketch = finite.recognises(source) ? finite.read(source) : new Sketch(source);
      List<String> cases =
          sketch.arrows().stream().map(it -> it.from() + " " + it.slots()).toList();
      return !cases.isEmpty()
          && Set.copyOf(cases).size() == cases.size()
          && sketch.labels().stream().allMatch(label -> label.length() == 1)
          && sketch.states().stream().allMatch(state -> Listing.isState(state.name()));
    } catch (InputException other) {
      return false;
    }
  }

  private static Answer picture(Sketch sketch) {
    TapeParts parts = new TapeParts();
    parts.takeComments(sketch.source());
    return TuringBuilder.build(sketch, parts);
  }

  /** Students who do not find JFLAP's own editor draw an automaton with labels such as a/X,R. */
  private static Answer jflap(JflapFile file) {
    if (file.type() == JflapFile.Type.FINITE) {
      Sketch drawn =
          file.sketch(arrow -> List.of(arrow.textOf(file.isVersion8() ? "input" : "read")));
      if (hasTapeLabels(drawn)) {
        file.source()
            .report(
                Diagnostic.warning(
                    "label-read-as-meant",
                    "JFLAP takes this file for a finite automaton. Since its labels write and move,"
                        + " it was read as a Turing machine."));
        return TuringBuilder.build(drawn, new TapeParts());
      }
    }
    return JflapTuring.read(file);
  }

  /**
   * Whether a file with no exercise holds a Turing machine: JFLAP says so, or its transitions do.
   */
  public static boolean isEvident(Source source) {
    try {
      if (source.isXml()) {
        return JflapFile.in(source)
            .filter(file -> file.type() == JflapFile.Type.TURING)
            .isPresent();
      } else if (!MAY_MOVE.matcher(source.text()).find()) {
        return false;
      }
      Optional<DrawingFormat> picture =
          Pictures.of(source).stream().filter(format -> format.recognises(source)).findFirst();
      if (picture.isPresent()) {
        return hasTapeLabels(picture.get().read(source));
      }
      return new TuringYaml().recognises(source)
          ? hasTapeLabels(TuringYaml.sketch(source, new TapeParts()))
          : TypedTuring.isEvident(source);
    } catch (InputException faulty) {
      return false;
    }
  }

  /** Whether most labels are a Turing machine's, and some could be nothing else. */
  private static boolean hasTapeLabels(Sketch sketch) {
    List<List<List<String>>> labels =
        sketch.slots().stream().map(TuringFormats::transitions).toList();
    return 4 * labels.stream().filter(List::isEmpty).count() < labels.size()
        && labels.stream()
            .flatMap(List::stream)
            .anyMatch(
                slots ->
                    isTelling(slots)
                        && !sketch.has(slots.get(2))
                        && !sketch.declared().contains(slots.get(2)));
  }

  static List<List<String>> transitions(List<String> slots) {
    return slots.size() > 1 ? List.of(slots) : TapeLabel.in(slots.get(0), Alphabet.EMPTY, false);
  }

  /** "a/R" may be a Mealy machine's, and "L, R, S" a list of symbols. */
  static boolean isTelling(List<String> slots) {
    return !slots.get(1).isBlank()
        && !TapeLabel.isMove(slots.get(1))
        && !TapeLabel.isMove(slots.get(0))
        && !slots.get(2).equals("-");
  }
}
