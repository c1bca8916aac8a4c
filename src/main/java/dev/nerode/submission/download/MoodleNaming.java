package dev.nerode.submission.download;

import dev.nerode.submission.Claim;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.tree.Entry;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code Mara Quill_7001_assignsubmission_file/q1.jff}, or the same with "_" for the "/". */
final class MoodleNaming implements Naming {
  private static final String MARK = "_assignsubmission_";
  private static final Pattern NAME =
      Pattern.compile("(.*?)(?:_(\\d+)|_)?" + MARK + "([a-z0-9]+)(?:_(.*))?", Pattern.DOTALL);

  @Override
  public Optional<Claim> read(Entry entry, int depth) {
    String segment = entry.segments().get(depth);
    Matcher parts = NAME.matcher(segment);
    if (!segment.contains(MARK) || !parts.matches()) {
      return Optional.empty();
    }
    // The default group of a team assignment has no number.
    String id = Objects.requireNonNullElse(parts.group(2), parts.group(1));
    List<String> own = Claim.own(Objects.requireNonNullElse(parts.group(4), ""), entry, depth);
    boolean typed = parts.group(3).equals("onlinetext") && entry.name().endsWith(".html");
    return Optional.of(
        new Claim(
            entry,
            new Student(id, parts.group(1)),
            segment.substring(0, parts.end(3)) + (parts.group(4) == null ? "" : "_"),
            Stamp.NONE,
            own,
            typed ? Claim.Role.ONLINE_TEXT : Claim.Role.UPLOAD));
  }
}
