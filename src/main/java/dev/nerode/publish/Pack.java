package dev.nerode.publish;

import static dev.nerode.publish.Trees.entry;
import static dev.nerode.publish.Trees.mapping;
import static dev.nerode.publish.Trees.scalar;
import static dev.nerode.publish.Trees.sequence;

import dev.nerode.bank.BankSpec;
import dev.nerode.bank.ConfigSpec;
import dev.nerode.bank.Course;
import dev.nerode.report.Json;
import dev.nerode.syntax.tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * A config that holds its own bank: the assignment's exercises and no others. What the course's
 * config says of students, such as a roster or their extensions, stays out.
 */
public final class Pack {
  /** How a pack's file begins. */
  static final String MARK = "# A pack of exercises, written by Nerode.";

  private final Node tree;

  private Pack(Node tree) {
    this.tree = tree;
  }

  /** The pack of a course's assignment. A sealed one holds no solution. */
  public static Pack of(Course course, boolean sealed) {
    ConfigSpec config = course.config();
    String title = Objects.requireNonNullElse(config.title(), "");
    List<Node.Entry> entries = new ArrayList<>();
    entries.add(entry("version", scalar(ConfigSpec.VERSION)));
    entries.addAll(
        Trees.only(config.source(), "title", "exercises", "rules", "credit", "feedback"));
    entries.add(entry("playground", scalar(hasPlayground(course, sealed))));
    Stream<Node> exercises =
        course.assignment().stream()
            .map(exercise -> sealed ? Sealer.sealed(exercise, title) : exercise.source());
    entries.add(
        entry(
            "bank",
            mapping(
                List.of(
                    entry("version", scalar(BankSpec.VERSION)),
                    entry("exercises", sequence(exercises))))));
    return new Pack(mapping(entries));
  }

  /** Whether the page runs algorithms for students: as the config says, or else unless sealed. */
  public static boolean hasPlayground(Course course, boolean sealed) {
    return Objects.requireNonNullElse(course.config().playground(), !sealed);
  }

  /** The text of a {@code grading-config.yaml}. */
  public String yaml() {
    return MARK + " To change it, publish again.\n" + YamlText.of(tree);
  }

  /** The same tree as JSON. */
  public String json() {
    return Json.line(Trees.plain(tree));
  }
}
