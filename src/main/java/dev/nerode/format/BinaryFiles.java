package dev.nerode.format;

import dev.nerode.diagnostic.InputException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Tells files that only a person can read, by their first bytes. */
public final class BinaryFiles {
  private record Signature(String start, String kind) {}

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature("\u0089PNG", "a PNG picture"),
          new Signature("\u00FF\u00D8\u00FF", "a JPEG photo"),
          new Signature("%PDF-", "a PDF"));

  private BinaryFiles() {}

  /** Throws an {@link InputException} that names the kind of file, if it is one of these. */
  public static void refuse(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 16), StandardCharsets.ISO_8859_1);
    for (Signature signature : SIGNATURES) {
      if (start.startsWith(signature.start())) {
        throw new InputException(
            "not-an-answer",
            "This is "
                + signature.kind()
                + ", which only a person can grade. Hand in the automaton's own file, such as"
                + " JFLAP's .jff.");
      }
    }
  }
}
