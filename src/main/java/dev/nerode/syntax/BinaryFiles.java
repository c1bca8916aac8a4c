package dev.nerode.syntax;

import dev.nerode.diagnostic.InputException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Tells files that hold no answer that a program can read, and says what they are. */
public final class BinaryFiles {
  private static final String BY_HAND =
      ", which only a person can grade. Hand in the automaton's own file, such as JFLAP's .jff.";
  private static final String AS_CSV =
      ", which only a person can grade. Save the table as CSV UTF-8, and hand that in.";
  private static final String AS_TEXT =
      ", which only a person can grade. Save it as plain text (in TextEdit: Format > Make Plain"
          + " Text), and hand that in.";
  private static final String UNPACK = ". Unpack it, and hand in the files inside.";
  private static final String ITSELF = ", not the file itself. Hand in the file that it points to.";

  /** Rows of a file's first bytes, what must also occur in it, and what it then is. */
  private static final String[][] SIGNATURES = {
    {"\u0089PNG", "", "a PNG picture" + BY_HAND},
    {"\u00FF\u00D8\u00FF", "", "a JPEG photo" + BY_HAND},
    {"GIF8", "\0", "a GIF picture" + BY_HAND},
    {"II*\0", "", "a TIFF picture" + BY_HAND},
    {"MM\0*", "", "a TIFF picture" + BY_HAND},
    {"BM", "\0\0\0\0", "a BMP picture" + BY_HAND},
    {"RIFF", "WEBP", "a WebP picture" + BY_HAND},
    {"\0\0\0", "ftyphei", "a HEIC photo" + BY_HAND},
    {"\0\0\0", "ftypmif", "a HEIC photo" + BY_HAND},
    {"\0\0\0", "ftypavif", "an AVIF picture" + BY_HAND},
    {"\0\0\0", "ftyp", "a video" + BY_HAND},
    {"%PDF-", "", "a PDF" + BY_HAND},
    {"%!PS", "", "a PostScript file" + BY_HAND},
    {"{\\rtf", "", "a rich text (RTF) document" + AS_TEXT},
    {"PK\3\4", "word/document", "a Word document" + BY_HAND},
    {"PK\3\4", "ppt/slides", "a PowerPoint presentation" + BY_HAND},
    {"PK\3\4", "xl/workbook", "an Excel workbook" + AS_CSV},
    {"PK\3\4", "opendocument.spreadsheet", "an OpenDocument spreadsheet" + AS_CSV},
    {"PK\3\4", "opendocument.", "an OpenDocument file" + BY_HAND},
    {"PK\3\4", "Index/Document.iwa", "a Pages, Numbers or Keynote document" + BY_HAND},
    {
      "PK\3\4",
      "META-INF/MANIFEST.MF",
      "a Java program, such as JFLAP itself. Hand in the .jff file that it saves."
    },
    {"PK\3\4", "", "a zip archive" + UNPACK},
    {"PK\5\6", "", "an empty zip archive. Hand in the answer's own file."},
    {"\u00D0\u00CF\u0011\u00E0", "W\0o\0r\0k\0b\0o\0o\0k", "an Excel workbook" + AS_CSV},
    {"\u00D0\u00CF\u0011\u00E0", "", "a Word or other Office document" + BY_HAND},
    {"Rar!\u001A", "", "a RAR archive" + UNPACK},
    {"7z\u00BC\u00AF", "", "a 7-Zip archive" + UNPACK},
    {"\u001F\u008B", "", "a gzip archive" + UNPACK},
    {
      "\u00AC\u00ED\0\5", "", "a saved Java object, as early JFLAP wrote. Save it again in JFLAP 7."
    },
    {"L\0\0\0\1\u0014\2\0", "", "a Windows shortcut" + ITSELF},
    {"book\0\0\0\0mark", "", "a macOS alias" + ITSELF},
    {"\0\5\u0016\7", "", "macOS's note about a file" + ITSELF},
    {"[InternetShortcut]", "", "a link" + ITSELF},
    {"https://", "", "a link" + ITSELF},
    {"http://", "", "a link" + ITSELF},
    {"version https:", "oid sha256:", "a Git LFS pointer" + ITSELF},
    {"{", "\"nbformat\"", "a Jupyter notebook" + BY_HAND}
  };

  /** Rows of a tag near the start of a file, and what the file then is. */
  private static final String[][] MARKUP = {
    {"<html", "a web page" + BY_HAND},
    {"<!doctype html", "a web page" + BY_HAND},
    {"<svg", "an SVG picture" + BY_HAND},
    {"<mxfile", "a draw.io diagram" + BY_HAND},
    {"<mxgraphmodel", "a draw.io diagram" + BY_HAND},
    {"<?mso-application", "a Word or other Office document" + BY_HAND}
  };

  private static final int SAMPLED = 500;

  private BinaryFiles() {}

  /** Throws an {@link InputException} that names the kind of file, if its bytes give it away. */
  public static void refuse(byte[] bytes) {
    String start = new String(bytes, 0, Math.min(bytes.length, 24), StandardCharsets.ISO_8859_1);
    for (String[] signature : SIGNATURES) {
      if (start.startsWith(signature[0])
          && new String(bytes, StandardCharsets.ISO_8859_1).contains(signature[1])) {
        throw refusal(signature[2]);
      }
    }
  }

  /** Refuses decoded text that is a picture or a page, or no text at all. */
  public static void refuse(String text) {
    if (text.indexOf('\0') >= 0) {
      throw refusal(
          "not a text file, or it is damaged. Hand in the automaton's own file, such as JFLAP's"
              + " .jff.");
    }
    String start = text.substring(0, Math.min(text.length(), SAMPLED)).stripLeading();
    if (start.startsWith("<") && !start.contains("<structure")) {
      for (String[] markup : MARKUP) {
        if (start.toLowerCase(Locale.ROOT).contains(markup[0])) {
          throw refusal(markup[1]);
        }
      }
    }
  }

  private static InputException refusal(String kind) {
    return new InputException("not-an-answer", "This is " + kind);
  }
}
