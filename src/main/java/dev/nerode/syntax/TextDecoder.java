package dev.nerode.syntax;

import dev.nerode.diagnostic.Diagnostic;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one place where a user's bytes become text, with LF line ends and no byte-order mark. */
public final class TextDecoder {

  /** Windows-1252 from 0x80 to 0x9F, where it differs from Latin-1. A browser's JDK lacks it. */
  private static final String WINDOWS_1252 =
      "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

  private static final int SAMPLED_BYTES = 200;

  private TextDecoder() {}

  /**
   * Decodes UTF-8, UTF-16 or UTF-32; other bytes are read as Windows-1252, and {@code warnings} is
   * told.
   */
  public static String decode(byte[] bytes, Consumer<Diagnostic> warnings) {
    String text = unicode(bytes);
    if (text == null) {
      text = windows1252(bytes);
      warnings.accept(
          Diagnostic.warning(
              "encoding",
              "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save"
                  + " it as UTF-8."));
    }
    int from = 0;
    while (text.startsWith("\uFEFF", from)) {
      from++;
    }
    // DOS marks the end of a file with Ctrl-Z, and Word a line break with a vertical tab.
    String lines = text.substring(from, text.length() - (text.endsWith("\u001A") ? 1 : 0));
    if (lines.indexOf('\r') >= 0) {
      lines = lines.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    return lines.replace('\u000B', '\n').replace('\u2028', '\n').replace('\u2029', '\n');
  }

  private static @Nullable String unicode(byte[] bytes) {
    int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
    if (bytes.length % 4 == 0
        && bytes.length > 0
        && mark == 0xFFFE
        && bytes[2] == 0
        && bytes[3] == 0) {
      return units(bytes, 4, false);
    } else if (bytes.length % 4 == 0 && bytes.length > 0 && mark == 0 && bytes[2] == -2) {
      return units(bytes, 4, true);
    } else if (mark == 0xFFFE || (mark != 0xFEFF && isMostlyZero(bytes, 1))) {
      return units(bytes, 2, false);
    } else if (mark == 0xFEFF || isMostlyZero(bytes, 0)) {
      return units(bytes, 2, true);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    boolean valid =
        text.indexOf('\uFFFD') < 0 || Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
    return valid ? text : null;
  }

  /** UTF-16 with no mark shows by the zero in every other byte of its Latin letters. */
  private static boolean isMostlyZero(byte[] bytes, int parity) {
    int sampled = Math.min(bytes.length, SAMPLED_BYTES);
    int zeros = 0;
    for (int at = parity; at < sampled; at += 2) {
      zeros += bytes[at] == 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && 4 * zeros > sampled;
  }

  private static String units(byte[] bytes, int width, boolean bigEndian) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at + width <= bytes.length; at += width) {
      int unit = 0;
      for (int i = 0; i < width; i++) {
        unit = unit << 8 | (bytes[at + (bigEndian ? i : width - 1 - i)] & 0xFF);
      }
      text.appendCodePoint(unit >= 0 && unit <= Character.MAX_CODE_POINT ? unit : 0xFFFD);
    }
    return text.toString();
  }

  private static String windows1252(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    boolean marked = bytes.length >= 3 && bytes[0] == -17 && bytes[1] == -69 && bytes[2] == -65;
    for (int at = marked ? 3 : 0; at < bytes.length; at++) {
      int code = bytes[at] & 0xFF;
      text.append(code >= 0x80 && code < 0xA0 ? WINDOWS_1252.charAt(code - 0x80) : (char) code);
    }
    return text.toString();
  }
}
