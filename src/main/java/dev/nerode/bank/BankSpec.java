package dev.nerode.bank;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.syntax.tree.Node;
import jakarta.validation.Valid;
import java.util.List;

/** The exercises of all of a bank's files. */
public record BankSpec(@UniqueIds List<@Valid ExerciseSpec> exercises) {
  /** The newest version of a bank file's format. */
  public static final int VERSION = 1;

  /** Reads the files under a config's settings, and adds their faults to {@code findings}. */
  public static BankSpec read(List<Node> files, ConfigSpec config, List<Diagnostic> findings) {
    return new BankOutline(files, config, findings).read(id -> true, findings);
  }
}
