package dev.nerode.batch;

import dev.nerode.bank.jvm.YamlFiles;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Points;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import java.nio.file.Path;
import java.util.LinkedHashMap;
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
    Map<Decision.Key, Decision> decisions = new LinkedHashMap<>();
    for (Node item : root.list("overrides")) {
      Decision decision = decision(root.nested(item, "an override"), points);
      Decision first = decisions.putIfAbsent(decision.key(), decision);
      if (first != null) {
        root.fault(
            "duplicate-override",
            "Line "
                + first.place().line()
                + " already has an override for "
                + decision.subject()
                + ". Remove one of the two.",
            item.place());
      }
    }
    root.finish();
    List<Diagnostic> errors =
        yaml.sortedFindings().stream().filter(Diagnostic::isBlocking).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    return new Overrides(List.copyOf(decisions.values()));
  }

  private static Decision decision(Fields fields, Map<String, Integer> points) {
    fields.require("exercise", "contains-1101");
    Place place = fields.mapping().place();
    Decision decision =
        new Decision(
            fields.text("exercise").orElse(""),
            fields.text("student").orElse(null),
            fields.text("mistake").map(text -> text.toLowerCase(Locale.ROOT)).orElse(null),
            fields.text("fingerprint").map(text -> text.toLowerCase(Locale.ROOT)).orElse(null),
            fields.points("score").orElse(null),
            fields.text("comment").orElse("").strip(),
            place);
    fields.finish();
    if (!fields.mapping().has("student", "mistake", "fingerprint")) {
      fields.fault(
          "missing-key", "Say whom this override is for, with 'student' or 'mistake'.", place);
    }
    if (!fields.mapping().has("score", "comment")) {
      fields.fault(
          "missing-key", "This override decides nothing. Add a 'score' or a 'comment'.", place);
    }
    Integer score = decision.score();
    Integer most = points.get(decision.exercise());
    if (score != null && most != null && score > most) {
      fields.fault(
          "bad-value",
          "The score "
              + Points.text(score)
              + " is more than the exercise's points. Give at most "
              + Points.text(most)
              + ".",
          fields.placeOf("score"));
    }
    return decision;
  }
}
