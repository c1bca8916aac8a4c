package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import java.lang.annotation.Annotation;
import java.util.List;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;

/**
 * A constraint of our own. Each fault rides on its violation as the payload, so that it keeps its
 * place and no user's text is read as a message template.
 */
public abstract class FaultFinder<A extends Annotation, T> implements ConstraintValidator<A, T> {
  protected abstract List<Diagnostic> faults(T value);

  @Override
  public boolean isValid(T value, ConstraintValidatorContext context) {
    List<Diagnostic> faults = faults(value);
    HibernateConstraintValidatorContext violations =
        context.unwrap(HibernateConstraintValidatorContext.class);
    violations.disableDefaultConstraintViolation();
    for (int i = 0; i < faults.size(); i++) {
      // Violations with equal messages would count as one.
      violations
          .withDynamicPayload(faults.get(i))
          .buildConstraintViolationWithTemplate("fault " + i)
          .addConstraintViolation();
    }
    return faults.isEmpty();
  }
}
