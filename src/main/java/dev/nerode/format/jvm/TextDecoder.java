package dev.nerode.format.jvm;

import dev.nerode.diagnostic.Diagnostic;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** The one place where a user's bytes become text, with LF line ends and no byte-order mark. */
public final class TextDecoder {
  private TextDecoder() {}

  /**
   * Decodes UTF-8 or UTF-16; other bytes are read as Windows-1252, and {@code warnings} is told.
   */
  public static String decode(byte[] bytes, Consumer<Diagnostic> warnings) {
    String text;
    if (bytes.length >= 2
        && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1))) {
      text = new String(bytes, StandardCharsets.UTF_16);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException e) {
        text = new String(bytes, Charset.forName("windows-1252"));
        warnings.accept(
            Diagnostic.warning(
                "encoding",
                "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save"
                    + " it as UTF-8."));
      }
    }
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }
}
