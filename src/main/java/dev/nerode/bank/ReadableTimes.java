package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.syntax.tree.Fields;
import jakarta.validation.Constraint;
import jakarta.validation.Payload;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.List;

/** The deadline and each extension name one moment, the same on every machine. */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = ReadableTimes.Validator.class)
public @interface ReadableTimes {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Reports each time that {@link ConfigTimes} cannot read. */
  final class Validator extends FaultFinder<ReadableTimes, IntakeSpec> {
    public Validator() {}

    @Override
    protected List<Diagnostic> faults(IntakeSpec intake) {
      List<Diagnostic> faults = new ArrayList<>();
      Fields.attempt(faults, () -> new ConfigTimes(intake))
          .ifPresent(
              times -> {
                Fields.attempt(faults, times::deadline);
                intake.extensions().forEach(it -> Fields.attempt(faults, () -> times.until(it)));
              });
      return faults;
    }
  }
}
