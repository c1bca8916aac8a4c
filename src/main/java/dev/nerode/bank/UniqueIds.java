package dev.nerode.bank;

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
import java.util.Locale;
import java.util.Map;

/**
 * No two items have one id. Letter case does not tell ids apart, as it does not tell files apart.
 */
@Target({ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
@Retention(RetentionPolicy.RUNTIME)
@Constraint(validatedBy = UniqueIds.Validator.class)
public @interface UniqueIds {
  String message() default "";

  Class<?>[] groups() default {};

  Class<? extends Payload>[] payload() default {};

  /** Reports each repeat, with the place of the first. */
  final class Validator extends FaultFinder<UniqueIds, List<? extends Identified>> {
    public Validator() {}

    @Override
    protected List<Diagnostic> faults(List<? extends Identified> items) {
      Map<String, Identified> firsts = new HashMap<>();
      List<Diagnostic> faults = new ArrayList<>();
      for (Identified item : items) {
        Identified first = firsts.putIfAbsent(item.id().toLowerCase(Locale.ROOT), item);
        if (first != null && !item.id().isEmpty()) {
          faults.add(
              Diagnostic.error(
                      "duplicate-id",
                      "The id '"
                          + item.id()
                          + "' is already used ("
                          + first.placeOf("id")
                          + "). Rename or remove one of the two.")
                  .at(item.placeOf("id")));
        }
      }
      return faults;
    }
  }
}
