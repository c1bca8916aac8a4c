package dev.nerode.grading;

import dev.nerode.grading.result.Status;
import java.util.List;
import java.util.Map;

/**
 * A point on which textbooks disagree, and which a course settles under {@code rules}.
 *
 * @param key its name there
 * @param options the usual one first; none where the course gives a symbol of its own
 */
public record Convention<E extends Enum<E>>(String key, List<E> options) {
  /** A point that is settled by naming a symbol. */
  public static Convention<?> symbol(String key) {
    return new Convention<>(key, List.<Status>of());
  }

  /** The course's choice, among {@link Settings#conventions}. */
  public E in(Map<String, String> conventions) {
    String chosen = conventions.get(key);
    return options.stream()
        .filter(option -> option.name().equals(chosen))
        .findFirst()
        .orElse(options.get(0));
  }
}
