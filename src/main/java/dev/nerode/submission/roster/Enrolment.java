package dev.nerode.submission.roster;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.WrittenTimes;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Joins a roster's rows to the submissions. Nobody who handed something in is dropped. */
final class Enrolment {
  private static final Submission NOTHING = Submission.empty(new Student("", ""));

  private final People people;
  private final List<Submission> found;
  private final Platform platform;
  private final List<Diagnostic> notices;
  private final Pairing pairing;
  private final int timeColumn;
  private final Map<String, Submission> byId = new TreeMap<>();
  private final Set<List<String>> placed = new HashSet<>();

  Enrolment(Sheet sheet, List<Submission> found, Platform platform, List<Diagnostic> notices) {
    this.found = found;
    this.platform = platform;
    this.notices = notices;
    people = new People(sheet);
    pairing = new Pairing(people, found, platform);
    timeColumn = sheet.column(Titles.SUBMITTED);
  }

  List<Submission> submissions() {
    notices.addAll(pairing.warnings());
    Map<String, List<String>> strangers = new TreeMap<>();
    List<Submission> ofGroups = new ArrayList<>();
    for (Submission submission : found) {
      List<Person> rows = pairing.of(submission);
      if (rows.isEmpty()) {
        byId.put(submission.student().id(), submission);
        strangers
            .computeIfAbsent(pairing.whyNot(submission), why -> new ArrayList<>())
            .add(submission.student().label());
      } else if (pairing.isGroup(submission)) {
        ofGroups.add(submission);
      } else {
        add(rows.get(0), submission.student().id(), submission);
      }
    }
    for (Submission work : ofGroups) {
      pairing.of(work).forEach(member -> add(member, freeId(member), work));
    }
    for (Person person : people.all()) {
      if (!placed.contains(identity(person))) {
        add(person, freeId(person), NOTHING);
      }
    }
    strangers.forEach(
        (why, labels) ->
            notices.add(
                Diagnostic.warning(
                    "not-on-roster",
                    "Graded, but not found on the roster, as %s: %s."
                        .formatted(why, English.some(labels, 20)))));
    return List.copyOf(byId.values());
  }

  private void add(Person person, String id, Submission work) {
    boolean shared = pairing.isGroup(work);
    placed.add(identity(person));
    String own = work.student().name();
    // Canvas squeezes names into "quillmara".
    boolean keepsName = !shared && !own.isEmpty() && platform != Platform.CANVAS;
    Student student = new Student(id, keepsName || person.name().isEmpty() ? own : person.name());
    List<Attempt> attempts = new ArrayList<>(work.attempts());
    Attempt latest = work.latest();
    String folder = latest.folder();
    if (shared && platform == Platform.MOODLE) {
      folder = people.isMoodleWorksheet() ? moodleFolder(student, person) : "";
    }
    Stamp stamp = work.isEmpty() ? latest.stamp() : stamp(person, latest.stamp());
    attempts.set(0, new Attempt(folder, stamp, latest.files(), latest.faults()));
    List<String> aliases =
        Stream.concat(person.ids().stream(), shared ? Stream.empty() : work.aliases().stream())
            .filter(alias -> !alias.isEmpty())
            .distinct()
            .toList();
    byId.put(
        id,
        new Submission(
            student, List.copyOf(attempts), aliases, shared ? person.group() : work.group()));
  }

  /** A team's folder holds the team's number, under which Moodle would find someone else. */
  private static String moodleFolder(Student student, Person person) {
    return student.name().replace('_', ' ') + "_" + person.ids().get(0) + "_assignsubmission_file_";
  }

  private Stamp stamp(Person person, Stamp known) {
    String cell = person.row().cell(timeColumn);
    if (known.time() != null || cell.isEmpty() || cell.equals("-")) {
      return known;
    }
    Optional<Stamp> read = WrittenTimes.read(cell);
    if (read.isEmpty() && notices.stream().noneMatch(it -> it.code().equals("unreadable-time"))) {
      String message =
          "'%s' and any times like it were not used. Write them as 2026-03-02 14:05."
              .formatted(Notation.shortened(cell));
      notices.add(
          Diagnostic.warning("unreadable-time", message).at(Place.line(person.row().line())));
    }
    return read.map(it -> new Stamp(it.time(), it.offset(), known.markedLate())).orElse(known);
  }

  /** The person's id, set apart by their line if a student who was not matched has it too. */
  private String freeId(Person person) {
    String id = pairing.idOf(person);
    return byId.containsKey(id) ? id + " (roster line " + person.row().line() + ")" : id;
  }

  /** The same for the rows of one person who is listed twice, as in two sections. */
  private static List<String> identity(Person person) {
    return Stream.concat(person.ids().stream(), Stream.of(person.name())).toList();
  }
}
