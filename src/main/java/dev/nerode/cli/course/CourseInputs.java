package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.cli.terminal.Console;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Inputs;
import dev.nerode.syntax.tree.Node;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a course is read from. */
final class CourseInputs {
  private CourseInputs() {}

  /** The config, the bank's files, and the automata that those name. */
  static Inputs of(Course course, CourseOption config, Console console) {
    Inputs inputs = new Inputs();
    config.name(console).ifPresent(name -> inputs.add("the config", console.resolve(name)));
    if (course.config().bank() != null) {
      Set<String> names = new HashSet<>();
      course.bank().forEach(entry -> collect(entry.source(), names));
      names.remove("");
      names.forEach(name -> inputs.add("a part of the bank", console.resolve(name)));
    }
    return inputs;
  }

  /** The bank's file or folder, if the config names one. */
  static Optional<String> bank(Course course, Optional<String> config) {
    return besideConfig(
        config, course.config().bank() instanceof Node.Scalar path ? path.text() : null);
  }

  /** A path that the config gives, as it is spelled from the working folder. */
  static Optional<String> besideConfig(Optional<String> config, @Nullable String path) {
    try {
      return config.flatMap(
          name ->
              Optional.ofNullable(path)
                  .map(it -> Path.of(name).resolveSibling(it.replace('\\', '/')).toString()));
    } catch (InvalidPathException e) {
      throw new InputException("bad-value", "'" + path + "' is not a path. Correct it.")
          .inFile(config.orElse(""));
    }
  }

  private static void collect(Node node, Set<String> names) {
    names.add(node.place().file());
    if (node instanceof Node.Mapping mapping) {
      mapping.entries().forEach(entry -> collect(entry.value(), names));
    } else if (node instanceof Node.Sequence sequence) {
      sequence.items().forEach(item -> collect(item, names));
    }
  }
}
