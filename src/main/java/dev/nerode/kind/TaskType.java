package dev.nerode.kind;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Task;
import dev.nerode.syntax.tree.Fields;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A task that an exercise can set. Kinds may share a key; the exercise's {@code answer} then
 * chooses.
 *
 * @param key its name in a bank's {@code task}; "" for the task of an exercise that names none
 * @param kinds the answers that it can ask for, the usual one first
 * @param keys the keys that it reads, and first the one that defines it. A sealed pack keeps those
 *     of a named task, and none of an unnamed one, whose keys hold the solution
 * @param rules its further keys, which set rules for the answer and which a sealed pack keeps
 */
public record TaskType(
    String key,
    List<AnswerKind> kinds,
    List<String> keys,
    List<String> rules,
    Set<Trait> traits,
    Reader reader) {
  /** A task with no rules of its own. */
  public TaskType(
      String key, List<AnswerKind> kinds, List<String> keys, Set<Trait> traits, Reader reader) {
    this(key, kinds, keys, List.of(), traits, reader);
  }

  /** What sets a task apart. */
  public enum Trait {
    /** Its answer must be minimal. */
    MINIMAL,
    /** It works on characters, and has no alphabet. */
    NO_ALPHABET
  }

  /** Reads the task of one exercise. */
  public interface Reader {
    /** The task, unless there was a fault, which goes to the exercise's findings. */
    Optional<? extends Task> read(Fields exercise, Vocabulary vocabulary);
  }
}
