package dev.nerode.batch;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Severity;
import dev.nerode.submission.Hold;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * All that needs a person in a graded class. Whatever says that nothing does asks here.
 *
 * @param answers the results that wait for a decision
 * @param warnings about the class, and then about each student's files
 * @param notes the notices that ask nothing of anybody
 */
public record Attention(
    List<Result> answers,
    List<Diagnostic> warnings,
    List<Similarity.Group> similar,
    List<Diagnostic> notes) {
  /** Gathers it from the results. */
  public static Attention of(ClassResults results) {
    Map<Boolean, List<Diagnostic>> isNote =
        Stream.concat(
                results.notices().stream(),
                results.students().stream().flatMap(student -> student.notices().stream()))
            .distinct()
            .collect(Collectors.groupingBy(notice -> notice.severity() == Severity.NOTE));
    return new Attention(
        results.students().stream()
            .flatMap(student -> student.results().stream())
            .filter(Result::needsPerson)
            .toList(),
        isNote.getOrDefault(false, List.of()),
        results.similarity().groups(),
        isNote.getOrDefault(true, List.of()));
  }

  /** A warning for each reason why some students' totals are held back. */
  static List<Diagnostic> holds(List<StudentResults> students) {
    Map<Hold, List<String>> held = new LinkedHashMap<>();
    for (StudentResults student : students) {
      student
          .hold()
          .ifPresent(
              hold ->
                  held.computeIfAbsent(hold, it -> new ArrayList<>())
                      .add(student.student().label()));
    }
    return held.entrySet().stream()
        .map(
            it ->
                "No total is settled for %s, as %s. %s"
                    .formatted(English.and(it.getValue()), it.getKey().cause(), it.getKey().fix()))
        .map(message -> Diagnostic.warning("unsettled", message))
        .toList();
  }

  /** Whether nothing needs a person. */
  public boolean isEmpty() {
    return answers.isEmpty() && warnings.isEmpty() && similar.isEmpty();
  }
}
