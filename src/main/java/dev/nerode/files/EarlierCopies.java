package dev.nerode.files;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.English;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Names the files that are kept because an output takes their place, and tells the user. */
final class EarlierCopies {
  /** How far to count in search of copies, some of which may have been deleted. */
  static final int SOUGHT = 100;

  private static final int SHOWN = 10;
  private static final String USUAL_REASON =
      "This was edited, or Nerode cannot tell that it wrote it.";

  private final Destination folder;
  private final Checksums checksums;
  private final Map<String, String> reasons = new LinkedHashMap<>();
  private final Map<String, String> kept = new LinkedHashMap<>();

  EarlierCopies(Destination folder, Checksums checksums) {
    this.folder = folder;
    this.checksums = checksums;
  }

  /** The name of a file's copy: {@code grades-earlier-1.csv}. */
  static String name(String file, int number) {
    int dot = file.lastIndexOf('.');
    // GitHub would run a second workflow, if its name still ended in .yml.
    boolean keepsExtension = dot > file.lastIndexOf('/') + 1 && !file.startsWith(".github/");
    int end = keepsExtension ? dot : file.length();
    return file.substring(0, end) + "-earlier-" + number + file.substring(end);
  }

  /** Where to keep {@code content}, once at {@code file}: a free name, or a copy that is alike. */
  String place(String file, Path content) {
    for (int number = 1; ; number++) {
      Path copy = folder.path().resolve(name(file, number));
      if (!Disk.exists(copy) || checksums.alike(copy, content)) {
        return name(file, number);
      }
    }
  }

  /** Gives the sentence that says why a file is kept, should it be. */
  void explain(String file, String reason) {
    reasons.put(file, reason);
  }

  void add(String file, String copy) {
    kept.put(file, copy);
  }

  /** Tells of the copies that are there, which after an undone switch they are not. */
  void report() {
    kept.values().removeIf(copy -> !Disk.exists(folder.path().resolve(copy)));
    kept.keySet().stream()
        // The few files at the top matter most, and must not be crowded out by pages.
        .sorted((one, other) -> Boolean.compare(one.contains("/"), other.contains("/")))
        .limit(SHOWN)
        .forEach(this::report);
    if (kept.size() > SHOWN) {
      folder
          .messages()
          .accept(
              Diagnostic.warning(
                      "kept",
                      "In all, "
                          + English.count(kept.size(), "file")
                          + " were kept in this way, each with '-earlier-' in its name.")
                  .inFile(folder.name()));
    }
    kept.clear();
  }

  private void report(String file) {
    String reason = reasons.getOrDefault(file, USUAL_REASON);
    String copy = folder.nameOf(kept.getOrDefault(file, file));
    folder
        .messages()
        .accept(
            Diagnostic.warning("kept", reason + " It is kept as " + copy + ".")
                .inFile(folder.nameOf(file)));
  }
}
