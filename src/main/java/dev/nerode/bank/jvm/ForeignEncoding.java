package dev.nerode.bank.jvm;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.English;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells when a file that is not Unicode is not Windows-1252 either. It is then refused, not read:
 * the same bytes are often good Japanese, Chinese and Korean at once.
 */
final class ForeignEncoding {
  private record Encoding(String name, String charset) {}

  private static final List<Encoding> MULTI_BYTE =
      List.of(
          new Encoding("Shift-JIS", "windows-31j"),
          new Encoding("EUC-JP", "EUC-JP"),
          new Encoding("GBK", "GB18030"),
          new Encoding("Big5", "x-windows-950"),
          new Encoding("EUC-KR", "x-windows-949"));

  private static final String ACCENTED = "[À-ÖØ-öø-ÿŠŒŽšœžŸ]";
  private static final Pattern WORD = Pattern.compile("[A-Za-z" + ACCENTED + "]+");
  private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\x00-\\x7F]");
  private static final Pattern FOUR_ACCENTS = Pattern.compile(ACCENTED + "{4}");

  /** Western punctuation, unless what follows looks like the second byte of a pair. */
  private static final Pattern PUNCTUATION =
      Pattern.compile(
          "\u00A0|[‘’“”„«»¡¿](?![\\\\|~^@_])|[–—…•€£§°±¹²³·×÷ºª¼½¾©®™´µ¬](?![\\\\|~^@_`"
              + ACCENTED
              + "])");

  /** The escapes with which ISO-2022 switches to pairs of bytes. They are valid UTF-8. */
  private static final String ISO_2022 = "\u001B$";

  private ForeignEncoding() {}

  /**
   * Refuses a file if the part of it that matters is garbled.
   *
   * @param text the whole file, as decoded
   * @param guessed whether it was taken for Windows-1252, for want of better
   */
  static void refuse(byte[] bytes, String text, boolean guessed, String matters) {
    if (matters.contains(ISO_2022)) {
      throw fault("ISO-2022", Place.in(text, Math.max(0, text.indexOf(ISO_2022))));
    } else if (!guessed || beyondAscii(matters) == 0) {
      return;
    }
    refuseDamagedUtf8(bytes);
    long odd = beyondAscii(withoutWestern(matters));
    List<String> likely =
        MULTI_BYTE.stream().filter(it -> fits(bytes, it.charset())).map(Encoding::name).toList();
    // Western text is seldom valid as pairs of bytes, so where it is, one odd sign is enough.
    if (likely.isEmpty() ? odd > 1 && 2 * odd > beyondAscii(matters) : odd > 0) {
      Matcher first = BEYOND_ASCII.matcher(withoutWestern(text));
      throw fault(
          likely.isEmpty()
              ? "an older encoding"
              : "an older encoding such as " + English.or(likely),
          first.find() ? Place.in(text, first.start()) : Place.NOWHERE);
    }
  }

  /** One stray byte would garble every other sign of a file that is otherwise UTF-8. */
  private static void refuseDamagedUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long stray = text.chars().filter(c -> c == '\uFFFD').count();
    if (beyondAscii(text) >= 4 * stray) {
      throw new InputException(
          "encoding",
          "The file is UTF-8, but for a character here that is in another encoding. Type it again,"
              + " and save the file as UTF-8.",
          Place.in(text, text.indexOf('\uFFFD')));
    }
  }

  /** The text with spaces for all that a Western language could hold. */
  private static String withoutWestern(String text) {
    String rest = PUNCTUATION.matcher(text).replaceAll(" ");
    return WORD.matcher(rest)
        .replaceAll(
            word -> isWestern(word.group()) ? " ".repeat(word.group().length()) : word.group());
  }

  private static boolean isWestern(String word) {
    return word.length() == 1
        || (beyondAscii(word) < word.length() && !FOUR_ACCENTS.matcher(word).find());
  }

  private static long beyondAscii(String text) {
    return text.chars().filter(c -> c >= 0x80).count();
  }

  /** Half-width kana and private characters are what most bytes give in the wrong encoding. */
  private static boolean fits(byte[] bytes, String charset) {
    try {
      return Charset.isSupported(charset)
          && Charset.forName(charset)
              .newDecoder()
              .decode(ByteBuffer.wrap(bytes))
              .chars()
              .noneMatch(
                  c ->
                      (c >= 0xFF61 && c <= 0xFF9F)
                          || Character.getType(c) == Character.PRIVATE_USE);
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private static InputException fault(String encoding, Place place) {
    return new InputException(
        "encoding",
        "The file is not UTF-8. It seems to be in "
            + encoding
            + ", which Nerode does not read. Open it in an editor, and save it with the encoding"
            + " UTF-8.",
        place);
  }
}
