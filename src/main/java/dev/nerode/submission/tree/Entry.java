package dev.nerode.submission.tree;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.name.FileNames;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * A file or folder under the path that the user named. A zip counts as a folder.
 *
 * @param segments the names from the top down, in Unicode's composed form
 * @param content the bytes, or an {@link InputException} that says why there are none
 */
public record Entry(List<String> segments, Kind kind, Supplier<byte[]> content) {
  /** What an entry is. */
  public enum Kind {
    FILE,
    FOLDER,
    /** A symbolic link, which may stand for a file or a folder. */
    LINK,
    /** A folder or an archive that cannot be opened, so that it may hide any answer. */
    CLOSED
  }

  static Entry folder(List<String> segments) {
    return refused(segments, Kind.FOLDER, Diagnostic.error("not-a-file", "This is a folder."));
  }

  static Entry link(List<String> segments) {
    return refused(
        segments,
        Kind.LINK,
        Diagnostic.review(
            "link",
            "This is a symbolic link, and links are not followed. Put the file itself in its"
                + " place."));
  }

  static Entry refused(List<String> segments, Kind kind, Diagnostic reason) {
    return new Entry(
        segments,
        kind,
        () -> {
          throw new InputException(reason);
        });
  }

  /** The segments joined by "/". */
  public String path() {
    return String.join("/", segments);
  }

  /** The last segment. */
  public String name() {
    return segments.get(segments.size() - 1);
  }

  /** Whether this is a link whose name could be a folder's or a zip's. */
  public boolean mayLinkToFolder() {
    return kind == Kind.LINK && (FileNames.extension(name()).isEmpty() || FileNames.isZip(name()));
  }

  /** Why a link or a closed entry has no content, with its path as the place. */
  public Diagnostic fault() {
    try {
      content.get();
    } catch (InputException e) {
      return e.diagnostics().get(0).inFile(path());
    }
    throw new IllegalStateException("readable: " + path());
  }

  static List<String> under(List<String> parent, String name) {
    List<String> segments = new ArrayList<>(parent);
    segments.add(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC));
    return List.copyOf(segments);
  }
}
