package dev.nerode.submission.download;

import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.tree.Entry;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Lets the fuzzer at the code that finds students and answers by their names, with no files. */
public final class DownloadNames {
  private static final FileMatcher MATCHER =
      new FileMatcher(
          new TreeMap<>(Map.of("q1", List.of("problem1*"), "ends-01", List.of())),
          List.of("q1", "ends-01", "q10"));

  private DownloadNames() {}

  /** Reads a download with one file for each line, and the whole text in every file. */
  public static void read(String listing) {
    byte[] content = listing.getBytes(StandardCharsets.UTF_8);
    List<Entry> entries =
        listing
            .lines()
            .distinct()
            .map(
                line ->
                    Arrays.stream(line.split("/")).filter(segment -> !segment.isEmpty()).toList())
            .filter(segments -> !segments.isEmpty())
            .map(segments -> new Entry(segments, Entry.Kind.FILE, () -> content))
            .toList();
    Layout layout = Layout.of(entries, new Download.Options(MATCHER, null, Set.of()));
    layout.notices();
    Submissions.of(layout.claims(), MATCHER).forEach(MATCHER::match);
  }
}
