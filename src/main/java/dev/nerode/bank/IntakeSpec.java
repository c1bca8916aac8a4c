package dev.nerode.bank;

import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Notation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The config's keys about submissions. Times stay text here, so that the students' page, which
 * reads configs too, needs no time zones; {@link ConfigTimes} reads them.
 *
 * @param roster a path from the config's folder
 */
@ReadableTimes
public record IntakeSpec(
    Node.Mapping source,
    @Nullable String roster,
    Attempts attempts,
    @Nullable String timeZone,
    @Nullable String deadline,
    @Valid @Nullable LatePenalty latePenalty,
    List<Extension> extensions)
    implements Spec {
  /** The keys read here. They may name students, so nothing published should hold them. */
  public static final List<String> KEYS =
      List.of("roster", "attempts", "time-zone", "deadline", "late-penalty", "extensions");

  private static final String PERCENT = "A late penalty must be from 0% to 100%.";

  /** Which of a student's attempts count. */
  public enum Attempts {
    /** The latest alone. */
    LATEST,
    /** For each exercise, the latest that answers it. */
    LATEST_PER_EXERCISE
  }

  /** How often a late penalty is charged. */
  public enum Period {
    DAY,
    HOUR
  }

  /**
   * What late work loses, in percent of the score that it earned.
   *
   * @param per null to charge it once, however late the work is
   * @param graceMinutes how long after the deadline work still counts as on time
   */
  public record LatePenalty(
      Node.Mapping source,
      @Min(value = 0, message = PERCENT) @Max(value = 100, message = PERCENT) int percent,
      @Nullable Period per,
      @Min(value = 0, message = PERCENT) @Max(value = 100, message = PERCENT) int atMost,
      @Min(value = 0, message = "'grace-minutes' cannot be negative.") int graceMinutes)
      implements Spec {}

  /**
   * One student's own deadline.
   *
   * @param until null if the student is never late
   */
  public record Extension(Node.Mapping source, String student, @Nullable String until)
      implements Spec {}

  static IntakeSpec read(Fields config) {
    return new IntakeSpec(
        config.mapping(),
        text(config, "roster"),
        config.choice("attempts", List.of(Attempts.values())).orElse(Attempts.LATEST),
        text(config, "time-zone"),
        text(config, "deadline"),
        config
            .node("late-penalty")
            .filter(node -> !node.isBlank())
            .map(node -> latePenalty(config, node))
            .orElse(null),
        config.list("extensions").stream().map(item -> extension(config, item)).toList());
  }

  private static LatePenalty latePenalty(Fields config, Node node) {
    Fields fields = config.nested(orUnder("percent", node), "the late penalty");
    fields.require("percent", "10");
    LatePenalty penalty =
        new LatePenalty(
            fields.mapping(),
            fields.percent("percent").orElse(0),
            fields.choice("per", List.of(Period.values())).orElse(null),
            fields.percent("at-most").orElse(100),
            fields.number("grace-minutes").orElse(0));
    fields.finish();
    return penalty;
  }

  private static Extension extension(Fields config, Node item) {
    Fields fields = config.nested(orUnder("student", item), "an extension");
    fields.require("student", "4101");
    Extension extension =
        new Extension(fields.mapping(), fields.text("student").orElse(""), text(fields, "until"));
    fields.finish();
    return extension;
  }

  /** A single value stands for a mapping with just that key. */
  private static Node orUnder(String key, Node node) {
    return node instanceof Node.Scalar
        ? new Node.Mapping(List.of(new Node.Entry(key, node, node.place())), node.place())
        : node;
  }

  private static @Nullable String text(Fields fields, String key) {
    return fields.text(key).map(Notation::trimmed).filter(text -> !text.isEmpty()).orElse(null);
  }
}
