package dev.nerode.kind;

import dev.nerode.budget.BudgetExceededException;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.English;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** What the readers of tasks share: the machines that an exercise names, and the faults in them. */
public final class Operands {
  private Operands() {}

  /**
   * The one entry of the mapping under {@code key}: under one of the {@code forms}, or the {@code
   * content} of its file.
   */
  public static Optional<Node.Entry> oneOf(
      Fields exercise, String key, Node node, String... forms) {
    int before = exercise.findings().size();
    Fields fields = exercise.nested(node, "'" + key + "'");
    List<Node.Entry> entries =
        Stream.concat(Arrays.stream(forms), Stream.of("content"))
            .flatMap(
                form ->
                    fields
                        .node(form)
                        .map(value -> new Node.Entry(form, value, value.place()))
                        .stream())
            .toList();
    // Loading turns a file into its content, so one is left only if reading it failed.
    boolean unread = fields.node("file").isPresent();
    fields.finish();
    if (entries.size() != 1 && !unread && exercise.findings().size() == before) {
      fields.fault(
          "bad-value",
          "'"
              + key
              + "' needs exactly one of "
              + English.or(
                  Stream.concat(Arrays.stream(forms), Stream.of("file"))
                      .map(form -> "'" + form + "'")
                      .toList())
              + ".",
          node.place());
    }
    return entries.size() == 1 ? Optional.of(entries.get(0)) : Optional.empty();
  }

  /** What the builder makes, or else its refusal as a fault of the exercise at this place. */
  public static <T> Optional<T> built(Fields exercise, Place place, Supplier<T> builder) {
    try {
      return Optional.of(builder.get());
    } catch (InputException e) {
      e.diagnostics().forEach(fault -> exercise.fault(fault.code(), fault.message(), place));
    } catch (BudgetExceededException e) {
      exercise.fault(
          "limit",
          "This is too large to work out. " + e.getMessage() + " Give something smaller.",
          place);
    }
    return Optional.empty();
  }
}
