package dev.nerode.submission.download;

import dev.nerode.submission.Claim;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.time.WrittenTimes;
import dev.nerode.submission.tree.Entry;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@code 4101-77 - Mara Quill - Mar 2, 2026 905 PM/q1.jff}, or the same with " - " for "/". */
final class BrightspaceNaming implements Naming {
  private static final Pattern NAME =
      Pattern.compile(
          "((\\d+)-\\d+ - (.+?) - ((?:(?! - ).)*?20\\d\\d(?:(?! - ).)*?\\d\\d(?:(?! - ).){0,6}))"
              + "(?: - (.+))?",
          Pattern.DOTALL);

  @Override
  public Optional<Claim> read(Entry entry, int depth) {
    String segment = entry.segments().get(depth);
    Matcher parts = NAME.matcher(segment);
    if (!segment.contains(" - ") || !parts.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new Claim(
            entry,
            new Student(parts.group(2), parts.group(3)),
            parts.group(1),
            WrittenTimes.read(parts.group(4)).orElse(Stamp.NONE),
            Claim.own(Objects.requireNonNullElse(parts.group(5), ""), entry, depth),
            Claim.Role.UPLOAD));
  }
}
