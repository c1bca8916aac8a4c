package dev.nerode.publish;

import static dev.nerode.publish.Trees.entry;
import static dev.nerode.publish.Trees.mapping;
import static dev.nerode.publish.Trees.scalar;
import static dev.nerode.publish.Trees.sequence;

import dev.nerode.bank.Course;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.kind.Machine;
import dev.nerode.kind.Seals;
import dev.nerode.kind.TaskType;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Sha256;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the solution out of an exercise. Only keys that are named here get through. */
final class Sealer {
  private static final int SALT_DIGITS = 32;

  private Sealer() {}

  static Node sealed(Course.Entry entry, String courseTitle) {
    Exercise exercise = entry.exercise();
    Node.Mapping source = entry.source();
    if (exercise.task().isSealed()) {
      return source;
    }
    List<Node.Entry> entries = Trees.only(source, "id", "title");
    // A prompt that was made from the description cannot be made again without it.
    entries.add(entry("prompt", scalar(exercise.prompt())));
    entries.addAll(
        Trees.only(
            source,
            "task",
            "answer",
            "alphabet",
            "points",
            "accepts",
            "rejects",
            "max-states",
            "minimal",
            "rules",
            "feedback"));
    TaskType task = entry.type();
    // The keys of a named task are what it gives the student; those of any other hold the solution.
    boolean isNamed = !task.key().isEmpty();
    entries.addAll(
        Trees.only(
            source,
            Stream.concat(
                    task.keys().stream().filter(key -> isNamed && !key.equals("given")),
                    task.rules().stream())
                .toArray(String[]::new)));
    source.get("given").ifPresent(given -> entries.add(entry("given", bare(given, exercise))));
    List<Node.Entry> seal = new ArrayList<>(List.of(entry("version", scalar(Seals.VERSION))));
    seal.addAll(isNamed ? List.of() : reference(exercise, courseTitle));
    entries.add(entry("sealed", mapping(seal)));
    return mapping(entries);
  }

  /**
   * The salt is public, so chance would add nothing. Made from the exercise's own wording, it keeps
   * the output the same from run to run, and the hash of no use for any other exercise.
   */
  private static List<Node.Entry> reference(Exercise exercise, String courseTitle) {
    Sha256 hash = new Sha256();
    hash.add(String.join("\n", courseTitle, exercise.id(), exercise.prompt()));
    boolean withWords =
        exercise.settings().feedback().selfCheck().includes(HintLevel.COUNTEREXAMPLES);
    return entries(
        exercise
            .task()
            .reference()
            .orElseThrow()
            .sealed(exercise, hash.finish().substring(0, SALT_DIGITS), withWords));
  }

  private static List<Node.Entry> entries(Map<String, @Nullable Object> values) {
    List<Node.Entry> entries = new ArrayList<>();
    values.forEach(
        (key, value) ->
            entries.add(
                entry(
                    key,
                    value instanceof List<?> items
                        ? sequence(items.stream().map(Trees::scalar))
                        : scalar(String.valueOf(value)))));
    return entries;
  }

  /** What is given, without the comments and sticky notes of its file, which nobody is shown. */
  private static Node bare(Node given, Exercise exercise) {
    if (given instanceof Node.Sequence operands) {
      return sequence(operands.items().stream().map(operand -> bare(operand, exercise)));
    }
    Optional<Node> content = given.asMapping("'given'").get("content");
    // Token rules are shown as they are written, comments included.
    if (content.isEmpty() || exercise.task().given().isEmpty()) {
      return given;
    }
    Expectation expected =
        new Expectation(
            exercise.kind() == AnswerKind.TEXT ? null : exercise.kind(),
            exercise.alphabet(),
            exercise.settings().conventions());
    List<Answer> machines = exercise.task().given();
    Answer answer =
        machines.size() == 1
            ? machines.get(0)
            : Kinds.read(content.get().asText("the content"), expected).answer();
    return mapping(entries(Machine.of(answer).asGiven(expected)));
  }
}
