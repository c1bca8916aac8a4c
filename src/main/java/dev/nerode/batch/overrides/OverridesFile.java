package dev.nerode.batch.overrides;

import dev.nerode.bank.jvm.Validation;
import dev.nerode.bank.jvm.YamlFiles;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.syntax.tree.Fields;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads an {@code overrides.yaml}. */
public final class OverridesFile {
  /** The newest version of the file's format. */
  public static final int VERSION = 1;

  private OverridesFile() {}

  /**
   * The decisions in a file, which messages call {@code name}. A score must fit its exercise among
   * {@code exercises}.
   *
   * @throws InputException with every fault
   */
  public static Overrides read(Path file, String name, List<Exercise> exercises) {
    YamlFiles yaml = new YamlFiles();
    Fields root = new Fields(yaml.parse(file, name), "an overrides file", yaml.findings());
    root.requireVersion(VERSION);
    Map<String, Integer> points =
        exercises.stream().collect(Collectors.toMap(Exercise::id, Exercise::points));
    List<OverridesSpec.Item> items =
        root.list("overrides").stream()
            .map(node -> item(root.nested(node, "an override"), points))
            .toList();
    root.finish();
    yaml.findings().addAll(Validation.faults(new OverridesSpec(items)));
    List<Diagnostic> errors =
        yaml.sortedFindings().stream().filter(Diagnostic::isBlocking).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return new Overrides(items.stream().map(OverridesSpec.Item::decision).toList());
  }

  private static OverridesSpec.Item item(Fields fields, Map<String, Integer> points) {
    fields.require("exercise", "contains-1101");
    Decision decision =
        new Decision(
            fields.text("exercise").orElse(""),
            fields.text("student").orElse(null),
            fields.text("mistake").map(text -> text.toLowerCase(Locale.ROOT)).orElse(null),
            fields.text("fingerprint").map(text -> text.toLowerCase(Locale.ROOT)).orElse(null),
            fields.points("score").orElse(null),
            fields.text("comment").orElse("").strip(),
            fields.mapping().place());
    fields.finish();
    return new OverridesSpec.Item(fields.mapping(), decision, points.get(decision.exercise()));
  }
}
