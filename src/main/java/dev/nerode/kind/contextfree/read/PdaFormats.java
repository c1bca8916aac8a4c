package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.kind.contextfree.PushdownAnswer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.picture.Pictures;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Unseen;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The formats of pushdown automata. */
public final class PdaFormats {
  private PdaFormats() {}

  /** The formats to try, in order. */
  public static List<AnswerFormat> of(Source source) {
    if (source.isXml()) {
      return JflapFile.formats(PdaFormats::jflap);
    }
    List<AnswerFormat> formats = new ArrayList<>();
    Pictures.of(source).forEach(format -> formats.add(format.meaning(PdaFormats::picture)));
    formats.add(new PdaYaml());
    formats.add(new TypedPda());
    return formats;
  }

  private static Answer picture(Sketch sketch) {
    StackParts parts = new StackParts();
    parts.takeComments(sketch.source());
    return PdaBuilder.build(sketch, parts);
  }

  /** A machine in a bank's own YAML. */
  public static Answer inline(Node node, Source source) {
    return PdaYaml.read(node, source);
  }

  private static Answer jflap(JflapFile file) {
    String read = file.isVersion8() ? "input" : "read";
    StackParts parts = new StackParts();
    if (file.type() == JflapFile.Type.PUSHDOWN) {
      if (file.isVersion8() && !file.value("BOS_symbol").isEmpty()) {
        parts.startWith(file.value("BOS_symbol"));
      }
      return PdaBuilder.build(
          file.sketch(
              arrow ->
                  Stream.of(read, "pop", "push")
                      .map(arrow::textOf)
                      .map(text -> file.isVersion8() ? text.replace(" ", "") : text)
                      .toList()),
          parts);
    }
    // Students who do not find JFLAP's own editor draw an automaton with labels such as a,Z/AZ.
    Sketch drawn =
        file.type() == JflapFile.Type.FINITE
            ? file.sketch(arrow -> List.of(arrow.textOf(read)))
            : null;
    if (drawn == null || !hasStackLabels(drawn)) {
      throw file.refusal(JflapFile.Type.PUSHDOWN, "Pushdown Automaton");
    }
    file.source()
        .report(
            Diagnostic.warning(
                "label-read-as-meant",
                "JFLAP takes this file for a finite automaton. Since its labels pop and push, it"
                    + " was read as a pushdown automaton."));
    return PdaBuilder.build(drawn, parts);
  }

  /**
   * Whether each label pops and pushes, and some could be nothing else: "0,1,2" is a list of
   * symbols.
   */
  private static boolean hasStackLabels(Sketch sketch) {
    List<String> labels = sketch.labels();
    return labels.stream().noneMatch(label -> StackLabel.in(label, Alphabet.EMPTY).isEmpty())
        && labels.stream()
            .map(
                label ->
                    OtherMachines.withLabel(
                        label.split("\n")[0],
                        symbol ->
                            symbol.length() == 1
                                && (Character.isLowerCase(symbol.charAt(0))
                                    || Character.isDigit(symbol.charAt(0)))
                                && symbol.charAt(0) < 0x80))
            .flatMap(Optional::stream)
            .filter(Unseen.values())
            .toList()
            .equals(List.of(WrongMachine.PUSHDOWN));
  }

  /**
   * Whether a file with no exercise holds a pushdown automaton: JFLAP says so, or its transitions
   * do.
   */
  public static boolean isEvident(Source source) {
    try {
      if (source.isXml()) {
        return JflapFile.in(source)
            .filter(file -> file.type() == JflapFile.Type.PUSHDOWN)
            .isPresent();
      }
      Optional<DrawingFormat> picture =
          Pictures.of(source).stream().filter(format -> format.recognises(source)).findFirst();
      if (picture.isPresent()) {
        Sketch sketch = picture.get().read(source);
        return sketch.declared().size() == 0 && hasStackLabels(sketch);
      }
      Optional<AnswerFormat> typed =
          Stream.of(new PdaYaml(), new TypedPda())
              .filter(format -> format.recognises(source))
              .findFirst();
      PushdownAnswer answer =
          typed.map(format -> (PushdownAnswer) format.read(source)).orElse(null);
      return answer != null
          && !answer.machine().moves().isEmpty()
          && source.reading(answer, "", List.of()).guess() == null;
    } catch (InputException faulty) {
      return false;
    }
  }
}
