package dev.nerode.publish;

import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Checksums;
import dev.nerode.files.Contents;
import dev.nerode.report.Json;
import dev.nerode.syntax.tree.YamlReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Knows the files of a site with no record, as an earlier release left it, if nobody has edited
 * them.
 */
final class UnrecordedSite {
  /** The checksum of that release's {@link Site#head}, which is the same for every course. */
  private static final String HEAD = "4d52ad03fbd1660b-18348";

  private UnrecordedSite() {}

  /** Each file holds the whole pack, so an edit of either shows as a difference. */
  static boolean isOurs(Path folder, String file) {
    String page = Contents.text(folder.resolve(Site.PAGE));
    String pack = Contents.text(folder.resolve(Site.PACK));
    Optional<String> embedded = Site.packIn(page);
    boolean agree = embedded.isPresent() && embedded.equals(asEmbedded(pack));
    if (file.equals(Site.PACK)) {
      return agree && PackFiles.looksUnedited(pack);
    }
    return agree
        && Site.head(page)
            .map(head -> Checksums.of(head.getBytes(StandardCharsets.UTF_8)))
            .equals(Optional.of(HEAD));
  }

  private static Optional<String> asEmbedded(String yaml) {
    try {
      return Optional.of(Site.embedded(Json.line(Trees.plain(YamlReader.read(yaml)))));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
