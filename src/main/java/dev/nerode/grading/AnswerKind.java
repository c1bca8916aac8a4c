package dev.nerode.grading;

import java.util.Set;

/**
 * What an exercise asks the student to hand in. Each is a constant of its kind of machine.
 *
 * @param key its name in a bank's {@code answer}
 * @param name for a list of exercises
 * @param phrase what completes "The exercise asks for …"
 */
public record AnswerKind(String key, String name, String phrase, Entry entry, Set<Trait> traits) {
  /** Lines that the task reads for itself, such as a list of words. */
  public static final AnswerKind TEXT =
      new AnswerKind("text", "Written answer", "text", Entry.TEXT);

  /** How a student enters it. */
  public enum Entry {
    CANVAS,
    CANVAS_OR_LINE,
    LINE,
    /** Several lines that are read as a machine, such as its table. */
    LISTING,
    TEXT
  }

  /** What holds for answers of a kind. */
  public enum Trait {
    /** They have states, whose number an exercise may limit. */
    STATES,
    /** They have no choice, so an exercise may ask for a minimal one. */
    DETERMINISTIC,
    EMPTY_MOVES,
    /** They accept or reject words. */
    LANGUAGE,
    /** They turn words into words. */
    OUTPUT
  }

  /** A kind with the traits listed. */
  public AnswerKind(String key, String name, String phrase, Entry entry, Trait... traits) {
    this(key, name, phrase, entry, Set.of(traits));
  }

  /** Whether the trait holds for it. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether the students' page has a canvas for it. */
  public boolean isDrawn() {
    return entry == Entry.CANVAS || entry == Entry.CANVAS_OR_LINE;
  }
}
