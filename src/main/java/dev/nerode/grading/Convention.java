package dev.nerode.grading;

import java.util.List;
import java.util.Map;

/**
 * A point on which textbooks disagree, and which a course settles under {@code rules}.
 *
 * @param key its name there
 * @param options the usual one first
 */
public record Convention<E extends Enum<E>>(String key, List<E> options) {
  /** The course's choice, among {@link Settings#conventions}. */
  public E in(Map<String, String> conventions) {
    String chosen = conventions.get(key);
    return options.stream()
        .filter(option -> option.name().equals(chosen))
        .findFirst()
        .orElse(options.get(0));
  }
}
