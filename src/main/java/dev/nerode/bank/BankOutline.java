package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A bank's exercises as they are written. Reading one compiles its reference, so a command that
 * needs few can leave the rest unread.
 */
public final class BankOutline {
  private record Item(String id, Node source) {}

  private final ConfigSpec config;
  private final List<Item> items = new ArrayList<>();

  /** Finds the files' exercises, and adds the faults around them to {@code findings}. */
  public BankOutline(List<Node> files, ConfigSpec config, List<Diagnostic> findings) {
    this.config = config;
    for (Node file : files) {
      Fields fields = new Fields(file, "a bank file", findings);
      fields.requireVersion(BankSpec.VERSION);
      fields.require("exercises", "[{id: …}]");
      for (Node item : fields.list("exercises")) {
        items.add(new Item(ExerciseReader.id(exercise(item, new ArrayList<>())), item));
      }
      fields.finish();
    }
    List<String> ids = ids();
    // A file that could not be parsed may well hold the exercises that seem to be missing.
    boolean complete =
        findings.stream().noneMatch(finding -> finding.code().equals(Course.UNREADABLE_BANK));
    for (ConfigSpec.Assigned assigned : config.exercises()) {
      if (complete && assigned.source().has("id") && !ids.contains(assigned.id())) {
        findings.add(Course.unknownExercise(assigned.id(), ids).at(assigned.placeOf("id")));
      }
    }
  }

  /** The exercises' ids, in the bank's order. */
  public List<String> ids() {
    return items.stream().map(Item::id).toList();
  }

  /** Reads the wanted exercises, and any with no id, and adds their faults to {@code findings}. */
  public BankSpec read(Predicate<String> wanted, List<Diagnostic> findings) {
    return new BankSpec(
        items.stream()
            .filter(item -> item.id().isEmpty() || wanted.test(item.id()))
            .map(item -> ExerciseReader.read(exercise(item.source(), findings), config))
            .toList());
  }

  private static Fields exercise(Node item, List<Diagnostic> findings) {
    return new Fields(item, "an exercise", findings);
  }
}
