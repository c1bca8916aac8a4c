package dev.nerode.format.jvm;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.format.AnswerReader;
import dev.nerode.format.BinaryFiles;
import dev.nerode.format.Expectation;
import dev.nerode.grading.Reading;
import java.util.ArrayList;
import java.util.List;

/** Reads an answer from a file's bytes. */
public final class AnswerFiles {
  private AnswerFiles() {}

  /**
   * Decodes the bytes and reads them in whichever format they are.
   *
   * @throws InputException if there is no answer in them
   */
  public static Reading read(byte[] bytes, Expectation expected) {
    BinaryFiles.refuse(bytes);
    List<Diagnostic> diagnostics = new ArrayList<>();
    Reading reading =
        AnswerReader.read(
            TextDecoder.decode(bytes, diagnostics::add), expected, JvmParsers.INSTANCE);
    diagnostics.addAll(reading.diagnostics());
    return new Reading(reading.answer(), reading.format(), List.copyOf(diagnostics));
  }
}
