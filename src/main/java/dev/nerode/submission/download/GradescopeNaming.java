package dev.nerode.submission.download;

import dev.nerode.submission.Claim;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.tree.Entry;
import java.util.Optional;

/** {@code submission_123/q1.jff}; who handed it in is in {@link GradescopeMetadata}. */
final class GradescopeNaming implements Naming {
  private static final String START = "submission_";

  @Override
  public Optional<Claim> read(Entry entry, int depth) {
    String segment = entry.segments().get(depth);
    if (!segment.startsWith(START) || !FileNames.stem(segment).matches(START + "\\d+")) {
      return Optional.empty();
    }
    boolean isFile = depth == entry.segments().size() - 1 && entry.kind() == Entry.Kind.FILE;
    return Optional.of(
        new Claim(
            entry,
            new Student(FileNames.stem(segment), ""),
            "",
            Stamp.NONE,
            Claim.own("", entry, depth),
            isFile ? Claim.Role.NAMELESS : Claim.Role.UPLOAD));
  }
}
