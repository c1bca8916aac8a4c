package dev.nerode.bank;

import dev.nerode.grading.Convention;
import dev.nerode.grading.Settings;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The {@code rules}, {@code credit} and {@code feedback} of a config or an exercise. Null inherits.
 */
public record SettingsSpec(
    @Valid RulesSpec rules, @Valid CreditSpec credit, FeedbackSpec feedback) {
  private static final String PENALTY = "A penalty must be between 0% and 100%.";
  private static final String PARTIAL =
      "A wrong answer never earns full points. Give between 0% and 99%.";

  /** The section {@code rules}. */
  public record RulesSpec(
      Node.Mapping source,
      Map<String, String> conventions,
      @Min(value = 0, message = PENALTY) @Max(value = 100, message = PENALTY)
          @Nullable Integer wrongKindPenalty,
      @Min(value = 0, message = PENALTY) @Max(value = 100, message = PENALTY)
          @Nullable Integer missingTransitionPenalty,
      @Min(value = 0, message = PENALTY) @Max(value = 100, message = PENALTY)
          @Nullable Integer maxStatesPenalty,
      @Min(value = 0, message = PENALTY) @Max(value = 100, message = PENALTY)
          @Nullable Integer minimalPenalty)
      implements Spec {}

  /** The section {@code credit}, or one of the words of {@link Mode} in its place. */
  public record CreditSpec(
      Node.Mapping source,
      @Nullable Mode mode,
      @Nullable Set<Settings.Method> methods,
      @Min(value = 0, message = PARTIAL) @Max(value = 99, message = PARTIAL) @Nullable Integer cap,
      @Min(value = 0, message = PARTIAL) @Max(value = 99, message = PARTIAL)
          @Nullable Integer misreading,
      @Min(value = 1, message = "'round-to' must be at least 0.01.") @Nullable Integer roundTo)
      implements Spec {}

  /** Whether wrong answers earn anything. */
  public enum Mode {
    PARTIAL,
    ALL_OR_NOTHING
  }

  /** The section {@code feedback}. */
  public record FeedbackSpec(
      @Nullable HintLevel check, @Nullable HintLevel grade, @Nullable Boolean solution) {}

  static SettingsSpec read(Fields owner) {
    return new SettingsSpec(
        rules(section(owner, "rules")), credit(owner), feedback(section(owner, "feedback")));
  }

  private static Fields section(Fields owner, String key) {
    return owner.nested(
        owner.node(key).orElse(new Node.Scalar("", owner.mapping().place())), "'" + key + "'");
  }

  private static <E extends Enum<E>> Optional<String> option(Fields rules, Convention<E> point) {
    return point.options().isEmpty()
        ? rules.parsed(
            point.key(),
            "one character, such as B or '#'",
            text -> Optional.of(text).filter(it -> it.length() == 1))
        : rules.choice(point.key(), point.options()).map(Enum::name);
  }

  private static RulesSpec rules(Fields fields) {
    Map<String, String> conventions = new TreeMap<>();
    for (Convention<?> point : Kinds.conventions()) {
      option(fields, point).ifPresent(name -> conventions.put(point.key(), name));
    }
    RulesSpec rules =
        new RulesSpec(
            fields.mapping(),
            conventions,
            fields.percent("wrong-kind-penalty").orElse(null),
            fields.percent("missing-transition-penalty").orElse(null),
            fields.percent("max-states-penalty").orElse(null),
            fields.percent("minimal-penalty").orElse(null));
    fields.finish();
    return rules;
  }

  private static CreditSpec credit(Fields owner) {
    if (owner
        .node("credit")
        .filter(node -> node instanceof Node.Scalar && !node.isBlank())
        .isPresent()) {
      return new CreditSpec(
          owner.mapping(),
          owner.choice("credit", List.of(Mode.values())).orElse(null),
          null,
          null,
          null,
          null);
    }
    Fields fields = section(owner, "credit");
    Set<Settings.Method> methods =
        fields.list("methods").stream()
            .flatMap(
                item -> fields.choice(item, "methods", List.of(Settings.Method.values())).stream())
            .collect(Collectors.toSet());
    CreditSpec credit =
        new CreditSpec(
            fields.mapping(),
            fields.mapping().entries().isEmpty() ? null : Mode.PARTIAL,
            fields.mapping().has("methods") ? methods : null,
            fields.percent("cap").orElse(null),
            fields.percent("misreading").orElse(null),
            fields.points("round-to").orElse(null));
    fields.finish();
    return credit;
  }

  private static FeedbackSpec feedback(Fields fields) {
    List<HintLevel> levels = List.of(HintLevel.values());
    FeedbackSpec feedback =
        new FeedbackSpec(
            fields.choice("check", levels).orElse(null),
            fields.choice("grade", levels).orElse(null),
            fields.flag("solution").orElse(null));
    fields.finish();
    return feedback;
  }

  /** The inherited settings, changed where this says so. */
  Settings over(Settings inherited) {
    Settings.Penalties penalties = inherited.penalties();
    Settings.PartialCredit partial = inherited.credit();
    Settings.Feedback told = inherited.feedback();
    Map<String, String> conventions = new TreeMap<>(inherited.conventions());
    conventions.putAll(rules.conventions());
    return new Settings(
        new Settings.Penalties(
            or(rules.wrongKindPenalty(), penalties.wrongKind()),
            or(rules.missingTransitionPenalty(), penalties.missingTransition()),
            or(rules.maxStatesPenalty(), penalties.tooManyStates()),
            or(rules.minimalPenalty(), penalties.notMinimal())),
        conventions,
        new Settings.PartialCredit(
            credit.mode() == null ? partial.allOrNothing() : credit.mode() == Mode.ALL_OR_NOTHING,
            or(credit.methods(), partial.methods()),
            or(credit.cap(), partial.cap()),
            or(credit.misreading(), partial.misreading()),
            or(credit.roundTo(), partial.roundTo())),
        new Settings.Feedback(
            or(feedback.check(), told.selfCheck()),
            or(feedback.grade(), told.graded()),
            or(feedback.solution(), told.solution())));
  }

  private static <T> T or(@Nullable T own, T inherited) {
    return own != null ? own : inherited;
  }
}
