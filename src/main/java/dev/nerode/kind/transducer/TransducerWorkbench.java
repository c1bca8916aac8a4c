package dev.nerode.kind.transducer;

import dev.nerode.grading.AnswerKind;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.transducer.machine.Style;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.write.TableWriter;
import dev.nerode.text.Alphabet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Moore and Mealy machines on the students' page, where they are typed as tables. */
final class TransducerWorkbench implements Workbench {
  @Override
  public Typing typing(AnswerKind kind, Alphabet alphabet) {
    boolean moore = Transducers.styleOf(kind) == Style.MOORE;
    String output = moore ? "" : "/…";
    List<List<String>> sample =
        List.of(
            row("", alphabet.symbols(), moore ? List.of("output") : List.of()),
            row(
                "->q0",
                Collections.nCopies(alphabet.size(), "q1" + output),
                moore ? List.of("…") : List.of()),
            row(
                "  q1",
                Collections.nCopies(alphabet.size(), "q0" + output),
                moore ? List.of("…") : List.of()));
    return new Typing(new TableWriter("", sample).write(FileType.TABLE), List.of(), "");
  }

  private static List<String> row(String state, List<String> cells, List<String> output) {
    return Stream.of(List.of(state), cells, output).flatMap(List::stream).toList();
  }
}
