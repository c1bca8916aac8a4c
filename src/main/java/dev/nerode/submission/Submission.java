package dev.nerode.submission;

import dev.nerode.diagnostic.Diagnostic;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that one student handed in.
 *
 * @param attempts at least one, the latest first
 * @param aliases other ids of the student, such as an email address, by which a sheet may list them
 * @param group the same text for all who share this work, or "" for a student who worked alone
 * @param hold null if nothing about the submission as a whole is in doubt
 */
public record Submission(
    Student student,
    List<Attempt> attempts,
    List<String> aliases,
    String group,
    @Nullable Hold hold) {
  /** A submission that is not in doubt. */
  public Submission(Student student, List<Attempt> attempts, List<String> aliases, String group) {
    this(student, attempts, aliases, group, null);
  }

  /** This submission under a hold, unless it already is under one. */
  public Submission held(Optional<Hold> reason) {
    return hold != null || reason.isEmpty()
        ? this
        : new Submission(student, attempts, aliases, group, reason.get());
  }

  /** The submission of a student who handed in nothing. */
  public static Submission empty(Student student) {
    return new Submission(student, List.of(Attempt.NONE), List.of(), "");
  }

  /** Whether the student handed in nothing at all. */
  public boolean isEmpty() {
    return attempts.stream().allMatch(it -> it.files().isEmpty() && it.faults().isEmpty());
  }

  /** Whether this is one of the student's ids, or their group. */
  public boolean goesBy(String id) {
    return Stream.concat(Stream.of(student.id(), group), aliases.stream())
        .anyMatch(own -> !own.isEmpty() && own.equalsIgnoreCase(id));
  }

  /** The attempt that counts. */
  public Attempt latest() {
    return attempts.get(0);
  }

  /** The files of the latest attempt, sorted by path. */
  public List<SubmittedFile> files() {
    return latest().files();
  }

  /**
   * Why some of the latest attempt could not be opened. If there is any such reason, an exercise
   * with no file is not missing: it needs review.
   */
  public List<Diagnostic> diagnostics() {
    return latest().faults();
  }
}
