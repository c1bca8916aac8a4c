package dev.nerode.submission;

import java.util.List;
import java.util.Map;

/**
 * Which of a student's files answer which exercise. Each file is in exactly one of the three.
 *
 * @param candidates by exercise id, the files with the best-ranked names; none is empty
 * @param outranked by exercise id, the files that name it less well than its candidates do
 * @param unmatched the files that name no exercise, or several alike
 */
public record Matches(
    Map<String, List<SubmittedFile>> candidates,
    Map<String, List<SubmittedFile>> outranked,
    List<SubmittedFile> unmatched) {
  /** The best-ranked files for an exercise: none, one, or several that rank alike. */
  public List<SubmittedFile> candidates(String exercise) {
    return candidates.getOrDefault(exercise, List.of());
  }

  /** The files that were passed over for an exercise's candidates. */
  public List<SubmittedFile> outranked(String exercise) {
    return outranked.getOrDefault(exercise, List.of());
  }
}
