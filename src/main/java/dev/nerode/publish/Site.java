package dev.nerode.publish;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagram.Svg;
import dev.nerode.format.jvm.OutputFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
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

  private Site() {}

  /**
   * Writes both files into a folder, which messages call {@code name}.
   *
   * @throws InputException if that would replace a file that was not written here
   */
  public static void write(Pack pack, Path folder, String name) {
    requireOurs(folder, name, PACK, Pack.MARK);
    requireOurs(folder, name, PAGE, MARK);
    String page = page(pack);
    OutputFiles.write(folder.resolve(PACK), pack.yaml());
    OutputFiles.write(folder.resolve(PAGE), page);
  }

  private static void requireOurs(Path folder, String name, String file, String mark) {
    Path path = folder.resolve(file);
    if (!Files.exists(path)) {
      return;
    }
    try (InputStream in = Files.newInputStream(path)) {
      if (!new String(in.readNBytes(MARK_WITHIN), StandardCharsets.UTF_8).contains(mark)) {
        throw new InputException(
                "would-overwrite",
                "This file was not written by 'publish', and would be lost. Give --out a folder of"
                    + " its own, such as 'site'.")
            .inFile(Path.of(name, file).toString());
      }
    } catch (IOException e) {
      throw OutputFiles.fault(Path.of(name, file), e);
    }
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
            pack.json().replace("<", "\\u003c"),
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
