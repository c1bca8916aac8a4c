package dev.nerode.publish;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagram.Svg;
import dev.nerode.files.Author;
import dev.nerode.files.Contents;
import dev.nerode.files.Destination;
import dev.nerode.files.OutputFolder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The students' site: one page that needs no other file, and the pack beside it. */
public final class Site {
  public static final String PAGE = "index.html";
  public static final String PACK = "grading-config.yaml";

  /** What a page of ours has near its beginning. */
  private static final String MARK = "<meta name=\"generator\" content=\"Nerode publish\">";

  private static final int MARK_WITHIN = 400;
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private static final String PACK_START = "<script id=\"pack\" type=\"application/json\">";

  private static final Pattern PARTS =
      Pattern.compile(
          "(?s)(?>(.*?'sha256-)([^']*)(.*?)"
              + Pattern.quote(PACK_START)
              + ")[^<]*+</script>\n"
              + "<script id=\"program\">(.*)</script>\n</body>\n</html>\n");

  private Site() {}

  /**
   * Writes both files into a folder. One of ours that was edited is kept under another name.
   *
   * @throws InputException if that would replace a file that was never ours
   */
  public static void write(Pack pack, boolean sealed, Destination destination) {
    try (OutputFolder folder = OutputFolder.open(destination, Author.PUBLISH)) {
      folder.ownership().recognise(file -> UnrecordedSite.isOurs(destination.path(), file));
      folder.writeBytes(PACK, pack.yaml().getBytes(StandardCharsets.UTF_8));
      folder.writeBytes(PAGE, page(pack).getBytes(StandardCharsets.UTF_8));
      refuseForeign(folder, PACK, Pack.MARK);
      refuseForeign(folder, PAGE, MARK);
      if (sealed) {
        PackFiles.refuseOpenCopies(folder, List.of(PACK, PAGE));
      }
      folder.commit();
    }
  }

  /** To rename a course's own config or home page would break it. A link is simply moved. */
  private static void refuseForeign(OutputFolder folder, String file, String mark) {
    Path path = folder.placed(file);
    if (folder.displaces(file)
        && !Files.isSymbolicLink(path)
        && !Contents.head(path, MARK_WITHIN).contains(mark)) {
      throw new InputException(
              "would-overwrite",
              "This file was not written by 'publish', and would be lost. Give --out a folder of"
                  + " its own, such as 'site'.")
          .inFile(folder.destination().nameOf(file));
    }
  }

  /** A pack's JSON as a page holds it. */
  static String embedded(String json) {
    return json.replace("<", "\\u003c");
  }

  /** The JSON that a page holds, if it is such a page. */
  static Optional<String> packIn(String page) {
    int start = page.indexOf(PACK_START);
    int end = page.indexOf("</script>", start);
    return start < 0 || end < 0
        ? Optional.empty()
        : Optional.of(page.substring(start + PACK_START.length(), end));
  }

  /**
   * All that stands before a page's pack, but for its program's hash; nothing if the rest was
   * edited. The program itself differs from build to build.
   */
  static Optional<String> head(String page) {
    Matcher parts = PARTS.matcher(page);
    return parts.matches() && parts.group(2).equals(sha256(parts.group(4)))
        ? Optional.of(parts.group(1) + parts.group(3))
        : Optional.empty();
  }

  /** The policy lets the page run its own script and worker, and forbids it every connection. */
  private static String page(Pack pack) {
    String program =
        (resource("page.js") + "\nmain();\n").replaceAll("(?i)<(?=/?script|!--)", "\\\\x3c");
    Map<String, String> slots =
        Map.of(
            "mark",
            MARK,
            "hash",
            sha256(program),
            "style",
            Svg.STYLE + "\n" + resource("page.css") + resource("editor.css"),
            "pack",
            embedded(pack.json()),
            "program",
            program);
    return SLOT.matcher(resource("page.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
  }

  /** With LF line ends, which is how a browser reads a script before it checks the hash. */
  private static String resource(String name) {
    try (InputStream in = Site.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException("This build has no " + name + ". Build it with Maven.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }
}
