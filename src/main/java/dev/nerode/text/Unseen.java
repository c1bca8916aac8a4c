package dev.nerode.text;

import java.util.HashSet;
import java.util.function.Predicate;

/**
 * Stands in for {@code Stream.distinct}, which in TeaVM 0.16 forgets what it has seen where a
 * stream is joined from several.
 */
public final class Unseen {
  private Unseen() {}

  /** A filter for one stream, which lets each value through once. */
  public static <T> Predicate<T> values() {
    return new HashSet<T>()::add;
  }
}
