package dev.nerode.report.html;

import dev.nerode.batch.Attention;
import dev.nerode.batch.ClassResults;
import dev.nerode.batch.Similarity;
import dev.nerode.batch.overrides.Decision;
import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Points;
import dev.nerode.report.Json;
import dev.nerode.submission.Student;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What the class report shows. Diagrams are drawn only as the template reaches them. */
public final class ClassPage {
  /**
   * How many mistakes, cases and similar answers each have a diagram. The rest are listed without,
   * so that the page opens quickly however large the class.
   */
  public static final int MOST_DIAGRAMS = 400;

  /** How many of the students who made a mistake are named before the list folds. */
  public static final int NAMES_SHOWN = 12;

  /** How many cases, or sets of similar drawings, are listed before the rest fold. */
  public static final int CASES_SHOWN = 12;

  /** How many notices are shown before their list folds. */
  public static final int NOTICES_SHOWN = 6;

  /** How many rows of the table are shown at first; navigation.js has the same number. */
  public static final int FIRST_ROWS = 100;

  /** How many exercises fit across the table before their headings are turned on end. */
  public static final int LEVEL_HEADINGS = 8;

  private final ClassResults results;
  private final Similarity similarity;
  private final Illustrator illustrator;
  private final List<ExerciseSection> sections;
  private final Attention attention;
  private final int drawnMistakes;
  private final Map<String, String> studentPages = new HashMap<>();

  /** The id of the case or mistake under which a result is shown. */
  private final Map<Result, String> anchors = new IdentityHashMap<>();

  ClassPage(
      ClassResults results, Similarity similarity, List<String> pages, Illustrator illustrator) {
    this.results = results;
    this.similarity = similarity;
    this.illustrator = illustrator;
    sections =
        IntStream.range(0, results.exercises().size())
            .mapToObj(index -> ExerciseSection.of(results, index))
            .toList();
    attention = Attention.of(results);
    drawnMistakes = drawnMistakes(sections);
    for (int i = 0; i < pages.size(); i++) {
      studentPages.put(results.students().get(i).student().id(), pages.get(i));
    }
    for (int i = 0; i < cases().size(); i++) {
      anchors.put(cases().get(i), "case-" + (i + 1));
    }
    for (ExerciseSection section : sections) {
      for (int rank = 0; rank < section.mistakes().size(); rank++) {
        String anchor = section.anchor(rank);
        section
            .mistakes()
            .get(rank)
            .results()
            .forEach(result -> anchors.putIfAbsent(result, anchor));
      }
    }
  }

  /** The greatest rank down to which every exercise's mistakes can be drawn. */
  private static int drawnMistakes(List<ExerciseSection> sections) {
    int rank = 0;
    for (long drawn = 0; drawn < MOST_DIAGRAMS && rank < MOST_DIAGRAMS; rank++) {
      int above = rank;
      drawn += sections.stream().filter(section -> section.mistakes().size() > above).count();
    }
    return rank;
  }

  public ClassResults results() {
    return results;
  }

  public String title() {
    return results.title().isEmpty() ? "Class report" : results.title();
  }

  public Similarity similarity() {
    return similarity;
  }

  public List<ExerciseSection> sections() {
    return sections;
  }

  /** The results that wait for a person. */
  public List<Result> cases() {
    return attention.answers();
  }

  /** Whether nothing needs a person. */
  public boolean isSettled() {
    return attention.isEmpty();
  }

  /** The warnings about the class, and then those about each student's files. */
  public List<Notice> warnings() {
    return Notice.grouped(attention.warnings().stream());
  }

  /** The notices that ask nothing of anybody. */
  public List<Notice> notes() {
    return Notice.grouped(attention.notes().stream());
  }

  /** How many of an exercise's mistakes have a diagram. */
  public int drawn(ExerciseSection section) {
    return Math.min(drawnMistakes, section.mistakes().size());
  }

  /**
   * Whether an exercise starts open: only the first with a mistake does, and only if few follow.
   */
  public boolean isUnfolded(ExerciseSection section) {
    return sections.size() <= LEVEL_HEADINGS
        && sections.stream()
            .filter(it -> !it.mistakes().isEmpty())
            .limit(1)
            .anyMatch(it -> it == section);
  }

  public int mistakes() {
    return sections.stream().mapToInt(section -> section.mistakes().size()).sum();
  }

  public int answers() {
    return sections.stream().mapToInt(section -> section.answered().size()).sum();
  }

  public String correctShare() {
    return Wording.percentage(
        sections.stream().mapToLong(ExerciseSection::correct).sum(), answers());
  }

  /** The class's points as a share of all there are, missing answers included. */
  public String meanShare() {
    return Wording.percentage(
        results.students().stream().mapToLong(StudentResults::score).sum(),
        results.students().stream().mapToLong(StudentResults::points).sum());
  }

  /** The address of a student's own page. */
  public String address(Student student) {
    return studentPages.getOrDefault(student.id(), "");
  }

  /** The address of a result on its student's page. */
  public String address(Result result) {
    int index = 0;
    while (!results.exercises().get(index).id().equals(result.exercise().id())) {
      index++;
    }
    return address(result.student()) + "#" + Wording.anchor(index);
  }

  /** Where on this page a result is shown, if it is. */
  public @Nullable String anchor(Result result) {
    return anchors.get(result);
  }

  /** All that was found in a result, the repair included. */
  public Findings findings(Result result) {
    return illustrator.findings(result.shownAt(HintLevel.REPAIR));
  }

  /** What an exercise gives the students beside its prompt. */
  public List<Picture> given(Exercise exercise) {
    return illustrator.statement(exercise);
  }

  /** A result's answer alone. */
  public Picture picture(Result result) {
    return illustrator.picture(result.answer().orElseThrow());
  }

  /** How many groups of similar answers have diagrams. */
  public int drawnGroups() {
    int groups = 0;
    for (int drawn = 0; drawn < MOST_DIAGRAMS && groups < similarity.groups().size(); groups++) {
      drawn += similarity.groups().get(groups).results().size();
    }
    return groups;
  }

  /** Every decision that the run was given, as decisions.js reads them. */
  public String decisionsJson() {
    Set<Place> unused =
        results.notices().stream()
            .filter(notice -> notice.code().equals("unused-override"))
            .map(Diagnostic::place)
            .collect(Collectors.toSet());
    List<Object> decisions = new ArrayList<>();
    for (Decision decision : results.decisions()) {
      Integer score = decision.score();
      Map<String, @Nullable Object> json =
          Values.object(
              "exercise",
              decision.exercise(),
              "student",
              decision.student(),
              "mistake",
              decision.mistake(),
              "fingerprint",
              decision.fingerprint(),
              "score",
              score == null ? "" : Points.text(score),
              "comment",
              decision.comment(),
              "unused",
              unused.contains(decision.place()));
      json.values().removeIf(Objects::isNull);
      decisions.add(json);
    }
    return Json.line(decisions).strip();
  }
}
