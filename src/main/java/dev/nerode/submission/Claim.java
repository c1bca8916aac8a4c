package dev.nerode.submission;

import dev.nerode.submission.tree.Entry;
import java.util.ArrayList;
import java.util.List;

/**
 * Whose an entry is, as a layout reads it from the entry's path.
 *
 * @param folder the platform's name for the attempt, or ""
 * @param own the student's own path for the entry; empty for the student's folder itself
 */
public record Claim(
    Entry entry, Student student, String folder, Stamp stamp, List<String> own, Role role) {
  /** What the entry is to the platform. */
  public enum Role {
    /** A file that the student named. */
    UPLOAD,
    /** The same, where the platform adds "-1" to a name that the student has used before. */
    NUMBERED_UPLOAD,
    /** A file named after the student alone. */
    NAMELESS,
    /** A web page that holds what the student typed into the platform. */
    ONLINE_TEXT,
    /** Blackboard's record of an attempt. */
    RECEIPT
  }

  /** The student's own path: the end of the segment that the platform named, and all below it. */
  public static List<String> own(String rest, Entry entry, int depth) {
    List<String> own = new ArrayList<>();
    if (!rest.isEmpty()) {
      own.add(rest);
    }
    own.addAll(entry.segments().subList(depth + 1, entry.segments().size()));
    return own;
  }
}
