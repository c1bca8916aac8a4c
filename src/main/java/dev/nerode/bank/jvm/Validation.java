package dev.nerode.bank.jvm;

import dev.nerode.bank.BankSpec;
import dev.nerode.bank.ConfigSpec;
import dev.nerode.bank.ExerciseSpec;
import dev.nerode.bank.IntakeSpec;
import dev.nerode.bank.SettingsSpec;
import dev.nerode.bank.Spec;
import dev.nerode.diagnostic.Diagnostic;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Validator;
import java.util.List;
import org.hibernate.validator.HibernateValidator;
import org.hibernate.validator.engine.HibernateConstraintViolation;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;

/** Checks records against their constraints, and gives each violation its place in the file. */
public final class Validation {
  private static final Validator VALIDATOR = validator();

  private Validation() {}

  /** The faults of a record and of those within it, in no particular order. */
  public static List<Diagnostic> faults(Object record) {
    return VALIDATOR.validate(record).stream().map(Validation::diagnostic).toList();
  }

  /** Reads the constraints ahead of their first use, which is slow. Any thread may call this. */
  public static void prepare() {
    List.of(
            ConfigSpec.class,
            ConfigSpec.Assigned.class,
            SettingsSpec.class,
            IntakeSpec.class,
            BankSpec.class,
            ExerciseSpec.class)
        .forEach(VALIDATOR::getConstraintsForClass);
  }

  private static Validator validator() {
    return jakarta.validation.Validation.byProvider(HibernateValidator.class)
        .configure()
        .ignoreXmlConfiguration()
        .messageInterpolator(new ParameterMessageInterpolator())
        .buildValidatorFactory()
        .getValidator();
  }

  private static Diagnostic diagnostic(ConstraintViolation<Object> violation) {
    HibernateConstraintViolation<?> details = violation.unwrap(HibernateConstraintViolation.class);
    Diagnostic own = details.getDynamicPayload(Diagnostic.class);
    if (own != null) {
      return own;
    }
    String key = "";
    for (jakarta.validation.Path.Node step : violation.getPropertyPath()) {
      key = step.getKind() == jakarta.validation.ElementKind.PROPERTY ? step.getName() : key;
    }
    return Diagnostic.error("bad-value", violation.getMessage())
        .at(((Spec) violation.getLeafBean()).placeOf(key));
  }
}
