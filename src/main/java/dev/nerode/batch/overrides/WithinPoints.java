package dev.nerode.batch.overrides;

import dev.nerode.bank.FaultFinder;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Points;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.List;

/** An override's score is at most the points of its exercise. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = WithinPoints.Validator.class)
@interface WithinPoints {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Keeps quiet about an unknown exercise, whose override is later reported as unused. */
  final class Validator extends FaultFinder<WithinPoints, OverridesSpec.Item> {
    public Validator() {}

    @Override
    protected List<Diagnostic> faults(OverridesSpec.Item item) {
      Integer score = item.decision().score();
      Integer most = item.points();
      if (score == null || most == null || score <= most) {
        return List.of();
      }
      String message =
          "The score %s is more than the exercise's points. Give at most %s."
              .formatted(Points.text(score), Points.text(most));
      return List.of(Diagnostic.error("bad-value", message).at(item.placeOf("score")));
    }
  }
}
