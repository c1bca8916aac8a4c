package dev.nerode.web.check;

import java.nio.charset.StandardCharsets;

/**
 * A message to the {@link Checker}.
 *
 * @param content a pack, an answer, or a file with one character for each byte
 * @param detail the word to trace, or the name of an algorithm
 */
public record Request(Purpose purpose, String exercise, String content, String detail) {
  /** What is asked for. */
  public enum Purpose {
    LOAD,
    CHECK,
    OPEN,
    RUN
  }

  /** Reads the pack, which must come first. The reply is a {@link Catalogue}. */
  public static Request load(String pack) {
    return new Request(Purpose.LOAD, "", pack, "");
  }

  /** Checks an answer and traces a word. The reply is a {@link Finding}. */
  public static Request check(String exercise, String answer, String word) {
    return new Request(Purpose.CHECK, exercise, answer, word);
  }

  /** Checks a file. The reply is a {@link Finding}, whose text a student can edit. */
  public static Request open(String exercise, byte[] file) {
    return new Request(Purpose.OPEN, exercise, new String(file, StandardCharsets.ISO_8859_1), "");
  }

  /** Runs an algorithm on an answer. The reply is a {@link Demonstration}. */
  public static Request run(String exercise, String answer, String algorithm) {
    return new Request(Purpose.RUN, exercise, answer, algorithm);
  }

  /** The message. */
  public String encoded() {
    return new Encoder().text(purpose.name()).text(exercise).text(content).text(detail).toString();
  }

  static Request decode(String message) {
    Decoder in = new Decoder(message);
    return new Request(Purpose.valueOf(in.text()), in.text(), in.text(), in.text());
  }
}
