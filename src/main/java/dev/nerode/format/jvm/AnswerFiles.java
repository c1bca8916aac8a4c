package dev.nerode.format.jvm;

import dev.nerode.format.AnswerReader;
import dev.nerode.format.Expectation;
import dev.nerode.grading.Reading;

/** Reads an answer with the JVM's parsers. */
public final class AnswerFiles {
  private AnswerFiles() {}

  /**
   * Decodes the bytes and reads them in whichever format they are.
   *
   * @throws InputException if there is no answer in them
   */
  public static Reading read(byte[] bytes, Expectation expected) {
    return AnswerReader.read(bytes, expected, JvmParsers.INSTANCE);
  }
}
