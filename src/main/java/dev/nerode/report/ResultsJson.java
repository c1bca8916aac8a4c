package dev.nerode.report;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.result.Certainty;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Tree;
import dev.nerode.submission.Student;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code results.json} and of {@code check}. */
public final class ResultsJson {
  /** The version of this format. */
  public static final int VERSION = 1;

  private ResultsJson() {}

  /** The document for {@link Json}. Each result is put together only as it is written. */
  public static Map<String, @Nullable Object> of(
      List<StudentResults> students, List<Object> similar, List<Diagnostic> notices) {
    Iterable<Object> results =
        () ->
            students.stream()
                .map(
                    student ->
                        student.results().stream()
                            .sorted(Comparator.comparing(result -> result.exercise().id())))
                .flatMap(own -> own.map(ResultsJson::result))
                .iterator();
    List<Object> allNotices = new ArrayList<>();
    notices.forEach(notice -> allNotices.add(notice(null, notice)));
    students.forEach(
        student ->
            student.notices().forEach(notice -> allNotices.add(notice(student.student(), notice))));
    return Values.object(
        "version", VERSION, "results", results, "similar", similar, "notices", allNotices);
  }

  private static Object result(Result result) {
    Grade grade = result.grade();
    Map<String, @Nullable Object> json = Values.object("student", result.student().id());
    if (!result.student().name().isEmpty()) {
      json.put("name", result.student().name());
    }
    json.putAll(
        Values.object(
            "exercise",
            result.exercise().id(),
            "file",
            result.file().orElse(null),
            "status",
            English.keyword(grade.status()),
            "score",
            points(grade.score()),
            "points",
            points(result.exercise().points()),
            "wronglyAccepted",
            words(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED)),
            "wronglyRejected",
            words(grade.evidence(Evidence.Fault.WRONGLY_REJECTED))));
    addEvidence(result, json);
    json.put("fingerprint", grade.fingerprint());
    if (grade.status() == Status.INCORRECT || grade.status() == Status.BREAKS_RULE) {
      // What a person marked down in a review is a mistake of that student's own.
      json.put(
          "mistake", Objects.requireNonNullElse(grade.mistake(), "of-" + result.student().id()));
    }
    Optional.ofNullable(grade.credit()).ifPresent(credit -> json.put("credit", credit(credit)));
    Optional.ofNullable(result.decision())
        .ifPresent(
            decision ->
                json.put(
                    "override",
                    Values.object(
                        "for",
                        English.keyword(decision.scope()),
                        "automaticScore",
                        points(result.automaticScore()),
                        "comment",
                        decision.comment())));
    Optional.ofNullable(result.lateness())
        .ifPresent(
            late ->
                json.put(
                    "late",
                    Values.object("description", late.description(), "percent", late.percent())));
    result.cause().ifPresent(cause -> json.put("needsPerson", cause.toString()));
    json.put("hints", grade.hints().stream().map(Hint::text).toList());
    json.put("diagnostics", DiagnosticJson.of(grade.diagnostics()));
    return json;
  }

  /**
   * What only some results have: other evidence than words, how far they were checked, and paths.
   */
  private static void addEvidence(Result result, Map<String, @Nullable Object> json) {
    Grade grade = result.grade();
    if (result.exercise().hasOutputs()) {
      json.put(
          "wrongOutputs",
          grade.evidence(Evidence.Fault.WRONG_OUTPUT).stream()
              .map(ResultsJson::wrongOutput)
              .toList());
    }
    List<String> endless = words(grade.evidence(Evidence.Fault.NEVER_STOPS));
    if (!endless.isEmpty()) {
      json.put("neverStops", endless);
    }
    grade.evidence(Evidence.Fault.AMBIGUOUS).stream()
        .findFirst()
        .ifPresent(
            it ->
                json.put(
                    "ambiguous",
                    Values.object(
                        "word",
                        it.word(),
                        "trees",
                        it.trees().stream().map(Tree::bracketed).toList())));
    Optional.ofNullable(grade.checked())
        .filter(checked -> grade.status() == Status.CORRECT || grade.status() == Status.BREAKS_RULE)
        .ifPresent(checked -> json.put("checked", checked(checked)));
    Map<String, String> paths = new LinkedHashMap<>();
    grade.evidence().stream()
        .filter(word -> !word.path().isEmpty())
        .forEach(word -> paths.put(word.word(), word.path()));
    if (!paths.isEmpty()) {
      json.put("paths", paths);
    }
  }

  private static Object wrongOutput(Evidence wrong) {
    return Values.object(
        "input", wrong.word(), "expected", wrong.expected(), "actual", wrong.actual());
  }

  /** How sure a verdict is, as an object. */
  public static Object checked(Certainty checked) {
    return checked instanceof Certainty.Tested tested
        ? Values.object("proved", false, "upTo", tested.upTo())
        : Values.object("proved", true);
  }

  private static Object credit(Credit credit) {
    Map<String, @Nullable Object> json = Values.object("method", credit.method());
    if (credit.edits() != null) {
      json.put("edits", credit.edits());
    }
    json.put("explanation", credit.explanation());
    return json;
  }

  private static Object notice(@Nullable Student student, Diagnostic notice) {
    String file = notice.place().file();
    return Values.object(
        "student",
        student == null ? null : student.id(),
        "file",
        file.isEmpty() ? null : file,
        "severity",
        English.keyword(notice.severity()),
        "code",
        notice.code(),
        "message",
        notice.message());
  }

  private static List<String> words(List<Evidence> counterexamples) {
    return counterexamples.stream().map(Evidence::word).toList();
  }

  private static BigDecimal points(int hundredths) {
    return new BigDecimal(Points.text(hundredths));
  }
}
