package dev.nerode.submission;

import dev.nerode.submission.tree.Entry;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code HW 1_mquill_attempt_2026-03-02-14-05-09_q1.jff}: title, username, time and file. */
final class BlackboardNaming implements Naming {
  private static final String MARK = "_attempt_";
  private static final Pattern NAME =
      Pattern.compile(
          "(.+?)" + MARK + "(\\d{4})" + "-(\\d\\d)".repeat(5) + "(?:_(.+)|\\.txt)", Pattern.DOTALL);
  private static final Pattern RECEIPT_NAME = Pattern.compile("\\A[^:\\n]+: *(.*) \\((.+)\\) *\\n");

  /** The assignment's title with its "_". Both it and a username may hold underscores. */
  private final String title;

  private final Map<String, Student> byReceipt = new HashMap<>();

  BlackboardNaming(List<Entry> entries) {
    String shared = null;
    for (Entry entry : entries) {
      Matcher parts = NAME.matcher(entry.name());
      if (entry.name().contains(MARK) && parts.matches()) {
        shared = sharedTitle(shared == null ? parts.group(1) : shared, parts.group(1));
        if (parts.group(8) == null) {
          readReceipt(entry, parts.group(1));
        }
      }
    }
    title = shared == null ? "" : shared;
  }

  @Override
  public Optional<Claim> read(Entry entry, int depth) {
    String segment = entry.segments().get(depth);
    Matcher parts = NAME.matcher(segment);
    if (!segment.contains(MARK) || !parts.matches()) {
      return Optional.empty();
    }
    String file = Objects.requireNonNullElse(parts.group(8), "");
    return time(parts)
        .map(
            time ->
                new Claim(
                    entry,
                    student(parts.group(1)),
                    "",
                    new Stamp(time, null, false),
                    Claim.own(file, entry, depth),
                    file.isEmpty() ? Claim.Role.RECEIPT : Claim.Role.UPLOAD));
  }

  private Student student(String head) {
    int start = !title.isEmpty() && head.startsWith(title) ? title.length() : head.indexOf('_') + 1;
    return byReceipt.getOrDefault(head, new Student(head.substring(start), ""));
  }

  /** Only the first line is believed: a student's comment further down can imitate it. */
  private void readReceipt(Entry receipt, String head) {
    Matcher line = RECEIPT_NAME.matcher(OnlineText.textOrNothing(receipt));
    if (line.find() && head.endsWith("_" + line.group(2))) {
      byReceipt.put(head, new Student(line.group(2), line.group(1)));
    }
  }

  private static String sharedTitle(String first, String second) {
    int end = first.lastIndexOf('_');
    while (end >= 0 && !second.regionMatches(0, first, 0, end + 1)) {
      end = first.lastIndexOf('_', end - 1);
    }
    return first.substring(0, end + 1);
  }

  private static Optional<LocalDateTime> time(Matcher parts) {
    int[] field = new int[6];
    Arrays.setAll(field, i -> Integer.parseInt(parts.group(i + 2)));
    try {
      return Optional.of(
          LocalDateTime.of(field[0], field[1], field[2], field[3], field[4], field[5]));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }
}
