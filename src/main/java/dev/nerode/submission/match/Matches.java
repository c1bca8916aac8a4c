package dev.nerode.submission.match;

import dev.nerode.submission.SubmittedFile;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Which of a student's files answer which exercise. Each file is in exactly one of the first three.
 *
 * @param candidates by exercise id, the files with the best-ranked names; none is empty
 * @param outranked by exercise id, the files that name it less well than its candidates do
 * @param unmatched the files that name no exercise, or several alike
 * @param unassigned for some of those, the bank's exercise that they name, which is not set
 * @param patterns by exercise id, the config's {@code files} that were applied
 */
public record Matches(
    Map<String, List<SubmittedFile>> candidates,
    Map<String, List<SubmittedFile>> outranked,
    List<SubmittedFile> unmatched,
    Map<SubmittedFile, String> unassigned,
    Map<String, List<String>> patterns) {
  /** The best-ranked files for an exercise: none, one, or several that rank alike. */
  public List<SubmittedFile> candidates(String exercise) {
    return candidates.getOrDefault(exercise, List.of());
  }

  /** The exercise's {@code files} line for the config, with a pattern added that takes the file. */
  public String lineAssigning(SubmittedFile file, String exercise) {
    return Stream.concat(
            patterns.getOrDefault(exercise, List.of()).stream(),
            Stream.of(file.nameForPatterns().replaceAll("[*\\[{\\p{C}]", "?")))
        .map(pattern -> '"' + pattern.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(Collectors.joining(", ", "files: [", "]"));
  }

  /** Whether an unmatched file's name has a question's number, or an id that is not set. */
  public boolean namesAQuestion(SubmittedFile file) {
    return unassigned.containsKey(file) || !file.numbering().isEmpty();
  }

  /** The files that were passed over for an exercise's candidates. */
  public List<SubmittedFile> outranked(String exercise) {
    return outranked.getOrDefault(exercise, List.of());
  }
}
