package dev.nerode.export;

import dev.nerode.bank.ConfigSpec;
import dev.nerode.bank.Course;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Exercise;
import dev.nerode.syntax.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes assignments of a course's exercises. */
public final class Assignments {
  private static final String KEY = "exercises";

  private Assignments() {}

  /** The course with a config that lists just these exercises, each with what it had there. */
  public static Course of(Course course, List<Exercise> exercises) {
    Map<String, Node> listed = new HashMap<>();
    course.config().exercises().forEach(assigned -> listed.put(assigned.id(), assigned.source()));
    List<Node> items =
        exercises.stream()
            .map(it -> listed.getOrDefault(it.id(), new Node.Scalar(it.id(), Place.NOWHERE)))
            .toList();
    List<Node.Entry> entries = new ArrayList<>(course.config().source().entries());
    entries.removeIf(entry -> Node.Mapping.folded(entry.key()).equals(KEY));
    entries.add(new Node.Entry(KEY, new Node.Sequence(items, Place.NOWHERE), Place.NOWHERE));
    ConfigSpec config =
        ConfigSpec.read(new Node.Mapping(entries, Place.NOWHERE), new ArrayList<>());
    return new Course(config, course.bank(), course.warnings());
  }
}
