package dev.nerode.syntax;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Notation;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one place where a user's bytes become text, with LF line ends and no byte-order mark. */
public final class TextDecoder {

  private static final int SAMPLED_BYTES = 200;

  private TextDecoder() {}

  /**
   * Decodes UTF-8, UTF-16, UTF-32, or the code page that an XML declaration names. Other bytes are
   * read as Windows-1252, and {@code warnings} is told. Valid UTF-8 is read as such whatever is
   * declared, since an editor that saves it leaves the declaration as it was.
   */
  public static String decode(byte[] bytes, Consumer<Diagnostic> warnings) {
    String text = unicode(bytes);
    if (text == null) {
      text = legacy(bytes, warnings);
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

  private static String legacy(byte[] bytes, Consumer<Diagnostic> warnings) {
    boolean marked = bytes.length >= 3 && bytes[0] == -17 && bytes[1] == -69 && bytes[2] == -65;
    int from = marked ? 3 : 0;
    String guessed = CodePage.WINDOWS_1252.decode(bytes, from);
    String declared = declaredEncoding(guessed);
    CodePage page = CodePage.named(declared);
    if (page != null) {
      return page.decode(bytes, from);
    }
    String folded = Node.Mapping.folded(declared);
    String cause =
        folded.isEmpty() || folded.startsWith("utf") || folded.endsWith("ascii")
            ? "The file is not UTF-8"
            : "The file says that it is in "
                + Notation.quoted(declared)
                + ", a character set that Nerode does not know";
    warnings.accept(
        Diagnostic.warning(
            "encoding",
            cause + ", so it was read as Windows-1252. If letters look wrong, save it as UTF-8."));
    return guessed;
  }

  /** The encoding in the XML declaration that the text starts with, or "". */
  private static String declaredEncoding(String text) {
    String start = text.substring(0, Math.min(text.length(), SAMPLED_BYTES)).stripLeading();
    int key = start.indexOf("encoding");
    int end = start.indexOf("?>");
    if (!start.startsWith("<?xml") || key < 0 || end < key) {
      return "";
    }
    String rest = start.substring(key, end).replace('\'', '"');
    int open = rest.indexOf('"');
    int close = rest.indexOf('"', open + 1);
    return close < 0 ? "" : rest.substring(open + 1, close).strip();
  }
}
