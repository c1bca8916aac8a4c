package dev.nerode.kind.transducer.task;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.kind.transducer.machine.Behaviour;
import dev.nerode.kind.transducer.machine.Transducer;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Unseen;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Outputs that an answer writes and the reference never does, which may have been misread. */
final class StrayOutputs {
  private StrayOutputs() {}

  /** A warning of any; a call for a person if one may be another spelling of a right output. */
  static List<Diagnostic> in(Behaviour own, List<String> known) {
    List<String> stray =
        outputs(own).stream()
            .filter(output -> !output.isEmpty() && !known.contains(output))
            .toList();
    List<String> doubtful = stray.stream().filter(output -> isDoubtful(output, known)).toList();
    if (stray.isEmpty()) {
      return List.of();
    }
    String said =
        "The machine writes "
            + English.some(
                (doubtful.isEmpty() ? stray : doubtful).stream().map(Notation::quoted).toList(),
                TransducerTask.NAMED)
            + ", which no right answer does.";
    return List.of(
        doubtful.isEmpty()
            ? Diagnostic.warning("foreign-output", said)
            : Diagnostic.review(
                "foreign-output",
                said
                    + " Something else may be meant. Write each output as the exercise spells it,"
                    + " with nothing around it, and ε for none."));
  }

  /** Each output that it can write. */
  static List<String> outputs(Behaviour behaviour) {
    return Stream.concat(
            Optional.ofNullable(behaviour.first()).stream(),
            behaviour.table().moves().stream().map(Transducer.Move::output))
        .filter(Unseen.values())
        .sorted()
        .toList();
  }

  /** Where some right output is empty, any word may be meant for that. Spreadsheets drop zeros. */
  private static boolean isDoubtful(String output, List<String> known) {
    return known.contains("")
        || !output.chars().allMatch(Character::isLetterOrDigit)
        || known.stream()
            .anyMatch(
                right ->
                    right.equalsIgnoreCase(output)
                        || (right.endsWith(output) && right.startsWith("0")));
  }
}
