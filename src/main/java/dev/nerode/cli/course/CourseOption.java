package dev.nerode.cli.course;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.CourseFiles;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.terminal.Console;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --config} option, which every command that needs exercises has. */
final class CourseOption {
  private static final String DEFAULT = "grading-config.yaml";

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The course's config. By default ./" + DEFAULT + ", or else the built-in bank.")
  private @Nullable String config;

  /** The config file, unless the built-in bank serves with none. */
  Optional<String> name(Console console) {
    return config != null || !Files.exists(console.resolve(DEFAULT))
        ? Optional.ofNullable(config)
        : Optional.of(DEFAULT);
  }

  /** Parses the course, for a command that needs few of its exercises. */
  CourseFiles open(Console console) {
    return name(console)
        .map(name -> Courses.open(console.resolve(name), name))
        .orElseGet(Courses::openBuiltIn);
  }

  /** Loads the course, and passes its warnings on. */
  Course load(Console console) {
    Course course = open(console).whole();
    course.warnings().forEach(console::report);
    return course;
  }
}
