package dev.nerode.batch.overrides;

import dev.nerode.bank.FaultFinder;
import dev.nerode.diagnostic.Diagnostic;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** No two overrides are about the same thing. */
@Target(ElementType.FIELD)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = DistinctSubjects.Validator.class)
@interface DistinctSubjects {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Reports each repeat, with the line of the first. One that is for nobody repeats nothing. */
  final class Validator extends FaultFinder<DistinctSubjects, List<OverridesSpec.Item>> {
    public Validator() {}

    @Override
    protected List<Diagnostic> faults(List<OverridesSpec.Item> items) {
      Map<Decision.Key, Decision> firsts = new HashMap<>();
      List<Diagnostic> faults = new ArrayList<>();
      for (OverridesSpec.Item item : items) {
        Decision decision = item.decision();
        Decision first = firsts.putIfAbsent(decision.key(), decision);
        if (first != null && item.isAddressed()) {
          String message =
              "Line %s already has an override for %s. Remove one of the two."
                  .formatted(first.place().line(), decision.subject());
          faults.add(Diagnostic.error("duplicate-override", message).at(decision.place()));
        }
      }
      return faults;
    }
  }
}
