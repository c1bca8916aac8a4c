package dev.nerode.bank.jvm;

import dev.nerode.bank.BankOutline;
import dev.nerode.bank.BankSpec;
import dev.nerode.bank.ConfigSpec;
import dev.nerode.bank.Course;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A config and its bank, parsed but not yet checked. Exercises are read when they are asked for.
 * Whatever meets a fault throws an {@code InputException} with every fault of the course.
 */
public final class CourseFiles {
  private final ConfigSpec config;
  private final BankOutline bank;
  private final YamlFiles yaml;

  CourseFiles(ConfigSpec config, List<Node> bankFiles, YamlFiles yaml) {
    this.config = config;
    this.yaml = yaml;
    bank = new BankOutline(bankFiles, config, yaml.findings());
  }

  public ConfigSpec config() {
    return config;
  }

  /** The bank's ids, in its order. */
  public List<String> ids() {
    return bank.ids();
  }

  /** The course with every exercise. */
  public Course whole() {
    return course(id -> true);
  }

  /**
   * The course with at least these exercises. Faults within the others may go unseen. An unknown id
   * gets the whole course, which can suggest the one that was meant.
   */
  public Course with(List<String> ids) {
    try {
      return ids().containsAll(ids) ? course(ids::contains) : whole();
    } catch (InputException e) {
      return whole();
    }
  }

  private Course course(Predicate<String> wanted) {
    List<Diagnostic> findings = new ArrayList<>(yaml.findings());
    BankSpec exercises = bank.read(wanted, findings);
    findings.addAll(Validation.faults(config));
    findings.addAll(Validation.faults(exercises));
    return Course.of(config, exercises, yaml.sorted(findings));
  }
}
