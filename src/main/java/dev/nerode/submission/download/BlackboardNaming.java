package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Claim;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.tree.Entry;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** {@code HW 1_mquill_attempt_2026-03-02-14-05-09_q1.jff}: title, username, time and file. */
final class BlackboardNaming implements Naming {
  private static final String MARK = "_attempt_";
  private static final Pattern NAME =
      Pattern.compile(
          "(.+?)" + MARK + "(\\d{4})" + "-(\\d\\d)".repeat(5) + "(?:_(.+)|\\.txt)", Pattern.DOTALL);
  private static final Pattern RECEIPT_NAME = Pattern.compile("\\A[^:\\n]+: *(.*) \\((.+)\\) *\\n");
  private static final Pattern RECEIPT_FILE =
      Pattern.compile("(?m)^\\h*Original filename: *(?:.*[/\\\\])?(.+)\\n\\h*Filename: *(.+)$");

  /** A title's last word is hardly the start of a username if it holds a number, as in "HW_1". */
  private static final Pattern DOUBTFUL_TITLE = Pattern.compile("(.+)_([^_\\d]+)_");

  /** The assignment's title with its "_". Both it and a username may hold underscores. */
  private final String title;

  private final Map<String, Student> byReceipt = new HashMap<>();

  /** The students' own names for their files, which Blackboard garbles: "Q 1" becomes "Q201". */
  private final Map<String, String> originalNames = new HashMap<>();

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
    title =
        byReceipt.entrySet().stream()
            .map(it -> it.getKey().substring(0, it.getKey().length() - it.getValue().id().length()))
            .min(Comparator.naturalOrder())
            .orElse(Objects.requireNonNullElse(shared, ""));
  }

  @Override
  public List<Diagnostic> doubts() {
    Matcher words = DOUBTFUL_TITLE.matcher(title);
    if (!byReceipt.isEmpty() || !words.matches()) {
      return List.of();
    }
    return List.of(
        Diagnostic.warning(
            "doubtful-title",
            "With no receipts to go by, '%s_%s' was taken as the assignment's title, and what follows it as the username. If '%2$s_' is part of the usernames, grade the download with its .txt receipts in it."
                .formatted(words.group(1), words.group(2))));
  }

  @Override
  public Optional<Claim> read(Entry entry, int depth) {
    String segment = entry.segments().get(depth);
    Matcher parts = NAME.matcher(segment);
    if (!segment.contains(MARK) || !parts.matches()) {
      return Optional.empty();
    }
    String file = parts.group(8) == null ? "" : originalNames.getOrDefault(segment, parts.group(8));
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

  /** A fault for each file that a receipt lists, but that is not among its attempt's claims. */
  static List<Diagnostic> lostFiles(Entry receipt, List<Claim> attempt) {
    // Someone may have unpacked a zip into a folder of its name.
    Set<String> present =
        attempt.stream()
            .flatMap(claim -> claim.entry().segments().stream())
            .map(FileNames::stem)
            .collect(Collectors.toSet());
    Map<String, String> listed = listed(receipt, OnlineText.textOrNothing(receipt));
    // A grader may also have renamed a file, so that it is graded.
    String start = FileNames.stem(receipt.name()) + "_";
    if (present.stream().filter(name -> name.startsWith(start)).count() >= listed.size()) {
      return List.of();
    }
    return listed.entrySet().stream()
        .filter(file -> !present.contains(FileNames.stem(file.getKey())))
        .map(
            file ->
                Diagnostic.review(
                        "lost-file",
                        "This receipt lists "
                            + file.getValue()
                            + ", which is not in the download. Download the submissions again, or"
                            + " set the scores with overrides.")
                    .inFile(receipt.path()))
        .toList();
  }

  /** Only the first line and the last list are believed: a student's comment can imitate them. */
  private void readReceipt(Entry receipt, String head) {
    String text = OnlineText.textOrNothing(receipt);
    Matcher line = RECEIPT_NAME.matcher(text);
    if (line.find() && head.endsWith("_" + line.group(2))) {
      byReceipt.put(head, new Student(line.group(2), line.group(1)));
    }
    originalNames.putAll(listed(receipt, text));
  }

  /** The student's own name for each file in a receipt's list, by its name in the download. */
  private static Map<String, String> listed(Entry receipt, String text) {
    Map<String, String> names = new TreeMap<>();
    Matcher file = RECEIPT_FILE.matcher(text.substring(text.lastIndexOf("\nFiles:\n") + 1));
    while (file.find()) {
      if (file.group(2).startsWith(FileNames.stem(receipt.name()) + "_")) {
        names.put(file.group(2).strip(), file.group(1));
      }
    }
    return names;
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
