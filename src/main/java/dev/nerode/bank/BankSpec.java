package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.format.tree.Node;
import dev.nerode.format.tree.Parsers;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.List;

/** The exercises of all of a bank's files. */
public record BankSpec(@UniqueIds List<@Valid ExerciseSpec> exercises) {
  /** The newest version of a bank file's format. */
  public static final int VERSION = 1;

  /** Reads the files under a config's settings, and adds their faults to {@code findings}. */
  public static BankSpec read(
      List<Node> files, ConfigSpec config, Parsers parsers, List<Diagnostic> findings) {
    List<ExerciseSpec> exercises = new ArrayList<>();
    for (Node file : files) {
      Fields fields = new Fields(file, "a bank file", findings);
      fields.requireVersion(VERSION);
      fields.require("exercises", "[{id: …}]");
      fields
          .list("exercises")
          .forEach(
              item ->
                  exercises.add(
                      ExerciseReader.read(fields.nested(item, "an exercise"), config, parsers)));
      fields.finish();
    }
    List<String> ids = exercises.stream().map(ExerciseSpec::id).toList();
    // A file that could not be parsed may well hold the exercises that seem to be missing.
    boolean complete =
        findings.stream().noneMatch(finding -> finding.code().equals(Course.UNREADABLE_BANK));
    for (ConfigSpec.Assigned assigned : config.exercises()) {
      if (complete && assigned.source().has("id") && !ids.contains(assigned.id())) {
        findings.add(Course.unknownExercise(assigned.id(), ids).at(assigned.placeOf("id")));
      }
    }
    return new BankSpec(exercises);
  }
}
