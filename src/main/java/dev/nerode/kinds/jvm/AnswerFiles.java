package dev.nerode.kinds.jvm;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Reading;
import dev.nerode.kinds.Kinds;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.PortableParsers;

/** Reads an answer with the JVM's parsers. */
public final class AnswerFiles {
  private AnswerFiles() {}

  /**
   * Decodes the bytes and reads them in whichever format they are.
   *
   * @throws InputException if there is no answer in them
   */
  public static Reading read(byte[] bytes, Expectation expected) {
    return Kinds.read(bytes, expected, PortableParsers.INSTANCE);
  }
}
