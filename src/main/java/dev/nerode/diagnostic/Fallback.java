package dev.nerode.diagnostic;

import java.util.function.Function;
import java.util.function.Supplier;

/** Keeps the failure of one item, such as an answer or a picture, from stopping all the others. */
public final class Fallback {
  private Fallback() {}

  /**
   * The item, or else what stands in for it, whether a limit was met or the fault is ours. The item
   * must write no file: a full disk is no fault of one item.
   */
  public static <T> T of(Supplier<T> item, Function<Throwable, T> standIn) {
    try {
      return item.get();
    } catch (RuntimeException
        | AssertionError
        | LinkageError
        | StackOverflowError
        | OutOfMemoryError failure) {
      return standIn.apply(failure);
    }
  }
}
