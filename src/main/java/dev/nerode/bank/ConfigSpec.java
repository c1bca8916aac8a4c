package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A {@code grading-config.yaml}.
 *
 * @param bank a path, or a bank written in place; null for the built-in bank
 * @param exercises the assignment; empty for whichever exercises anyone answered
 * @param playground null to let {@code publish} decide
 */
public record ConfigSpec(
    Node.Mapping source,
    @Nullable String title,
    @Nullable Node bank,
    @UniqueIds List<@Valid Assigned> exercises,
    @Valid SettingsSpec settings,
    @Valid IntakeSpec intake,
    @Nullable Boolean playground)
    implements Spec {
  /** The newest version of the file's format. */
  public static final int VERSION = 1;

  /**
   * One exercise of the assignment.
   *
   * @param points in hundredths; null for the bank's
   * @param files patterns for the names of the files that answer it
   */
  public record Assigned(
      Node.Mapping source,
      String id,
      @Min(value = 1, message = ExerciseSpec.SOME_POINTS) @Nullable Integer points,
      List<String> files,
      @Valid SettingsSpec settings)
      implements Identified {}

  /** Reads a config, and adds its faults to {@code findings}. */
  public static ConfigSpec read(Node root, List<Diagnostic> findings) {
    // This is how a program writes an empty YAML document.
    boolean isNull =
        root instanceof Node.Scalar only
            && List.of("~", "null", "Null", "NULL").contains(only.text());
    Fields fields =
        new Fields(isNull ? new Node.Scalar("", root.place()) : root, "the config", findings);
    fields.requireVersion(VERSION);
    ConfigSpec config =
        new ConfigSpec(
            fields.mapping(),
            fields.text("title").orElse(null),
            fields.node("bank").filter(node -> !node.isBlank()).orElse(null),
            fields.list("exercises").stream().map(item -> assigned(fields, item)).toList(),
            SettingsSpec.read(fields),
            IntakeSpec.read(fields),
            fields.flag("playground").orElse(null));
    fields.finish();
    return config;
  }

  private static Assigned assigned(Fields config, Node item) {
    Node entry =
        item instanceof Node.Scalar
            ? new Node.Mapping(List.of(new Node.Entry("id", item, item.place())), item.place())
            : item;
    Fields fields = config.nested(entry, "an exercise of the assignment");
    fields.require("id", "contains-1101");
    Assigned assigned =
        new Assigned(
            fields.mapping(),
            fields.text("id").orElse(""),
            fields.points("points").orElse(null),
            fields.texts("files"),
            SettingsSpec.read(fields));
    fields.finish();
    return assigned;
  }

  /** The ids that the config lists, in its order; or else all those of the bank. */
  public List<String> assignment(List<String> bankIds) {
    return exercises.isEmpty() ? bankIds : exercises.stream().map(Assigned::id).toList();
  }

  /** For each of these exercises, the patterns for the names of the files that answer it. */
  public Map<String, List<String>> files(List<String> ids) {
    Map<String, List<String>> files = new LinkedHashMap<>();
    ids.forEach(id -> files.put(id, assigned(id).map(Assigned::files).orElse(List.of())));
    return files;
  }

  /** The entry of the assignment with this id. */
  Optional<Assigned> assigned(String id) {
    return exercises.stream().filter(assigned -> assigned.id().equals(id)).findFirst();
  }
}
