package dev.nerode.diagnostic;

import java.util.List;
import java.util.function.UnaryOperator;

/** An input that cannot be used, with every reason found. Users see the diagnostics alone. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  /** Takes at least one diagnostic. */
  public InputException(List<Diagnostic> diagnostics) {
    super(diagnostics.get(0).toString());
    this.diagnostics = List.copyOf(diagnostics);
  }

  /** One diagnostic. */
  public InputException(Diagnostic diagnostic) {
    this(List.of(diagnostic));
  }

  /** One error with no place. */
  public InputException(String code, String message) {
    this(Diagnostic.error(code, message));
  }

  /** One error at a place. */
  public InputException(String code, String message, Place place) {
    this(Diagnostic.error(code, message).at(place));
  }

  /** An input past one of our limits. It may well be right, so it goes to a person. */
  public static InputException limit(String message) {
    return new InputException(Diagnostic.review("limit", message));
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The same faults, each changed; used to add what an outer reader knows of their places. */
  public InputException map(UnaryOperator<Diagnostic> change) {
    return new InputException(diagnostics.stream().map(change).toList());
  }

  /** The same faults, in the named file. */
  public InputException inFile(String name) {
    return map(diagnostic -> diagnostic.inFile(name));
  }
}
