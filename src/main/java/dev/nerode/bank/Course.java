package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Exercise;
import dev.nerode.kind.TaskType;
import dev.nerode.step.Step;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A config with its bank, free of faults.
 *
 * @param bank every exercise, in the bank's order, with the config's points and settings applied
 * @param warnings what was read in one of several ways
 */
public record Course(ConfigSpec config, List<Entry> bank, List<Diagnostic> warnings) {
  /** The code of a fault that kept a whole bank file from being read. */
  public static final String UNREADABLE_BANK = "unreadable-bank";

  /**
   * An exercise in this course.
   *
   * @param source as the bank has it, with each {@code file} replaced by its {@code content}
   * @param echoes how each of its descriptions was read
   */
  public record Entry(
      Exercise exercise, Node.Mapping source, TaskType type, List<Supplier<List<Step>>> echoes) {}

  /**
   * Joins what was read.
   *
   * @throws InputException with every error among the findings
   */
  public static Course of(ConfigSpec config, BankSpec bank, List<Diagnostic> findings) {
    List<Diagnostic> errors = findings.stream().filter(Diagnostic::isBlocking).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    List<Entry> entries = new ArrayList<>();
    for (ExerciseSpec spec : bank.exercises()) {
      Optional<ConfigSpec.Assigned> assigned = config.assigned(spec.id());
      entries.add(
          new Entry(
              spec.toExercise()
                  .worth(assigned.map(ConfigSpec.Assigned::points).orElse(spec.points())),
              spec.source(),
              Objects.requireNonNull(spec.type()),
              spec.echoes()));
    }
    return new Course(config, List.copyOf(entries), List.copyOf(findings));
  }

  /** Reads a config that holds its bank, and has been through validation before. */
  public static Course ofPack(Node pack) {
    List<Diagnostic> findings = new ArrayList<>();
    ConfigSpec config = ConfigSpec.read(pack, findings);
    return of(
        config,
        BankSpec.read(Optional.ofNullable(config.bank()).stream().toList(), config, findings),
        findings);
  }

  /** Whether the config names the assignment's exercises. */
  public boolean listsExercises() {
    return !config.exercises().isEmpty();
  }

  /** The exercises that the config names, in its order; or else the whole bank. */
  public List<Entry> assignment() {
    return config.assignment(ids()).stream().map(this::entry).toList();
  }

  /** The bank's ids, in its order. */
  public List<String> ids() {
    return bank.stream().map(entry -> entry.exercise().id()).toList();
  }

  /**
   * The bank's exercise with this id.
   *
   * @throws InputException if there is none
   */
  public Entry entry(String id) {
    return bank.stream()
        .filter(entry -> entry.exercise().id().equals(id))
        .findFirst()
        .orElseThrow(() -> new InputException(unknownExercise(id, ids())));
  }

  static Diagnostic unknownExercise(String id, List<String> known) {
    return Diagnostic.error(
        "unknown-exercise",
        "The bank has no exercise '"
            + Notation.shortened(id)
            + "'."
            + Spelling.didYouMean(id, known)
            + " 'nerode bank list' shows them all.");
  }
}
