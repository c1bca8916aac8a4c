package dev.nerode.submission.roster;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Attempt;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.submission.download.Download;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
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
  private final TimeColumn times;
  private final Absence absence;
  private final Map<String, Submission> byId = new TreeMap<>();
  private final Set<List<String>> placed = new HashSet<>();

  Enrolment(Sheet sheet, String name, Download download, List<Diagnostic> notices) {
    found = download.submissions();
    platform = download.platform();
    this.notices = notices;
    people = new People(sheet, found);
    pairing = new Pairing(people, found, platform);
    times = new TimeColumn(sheet, people.submitted(), name);
    absence = new Absence(download, people, pairing);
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
        Person person = rows.get(0);
        add(
            person,
            submission.student().id(),
            submission.isEmpty() ? submission.held(absence.of(person)) : submission);
      }
    }
    for (Submission work : ofGroups) {
      pairing.of(work).forEach(member -> add(member, freeId(member), work));
    }
    for (Person person : people.all()) {
      if (!placed.contains(identity(person))) {
        add(person, freeId(person), NOTHING.held(absence.of(person)));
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
    Stamp stamp = work.isEmpty() ? latest.stamp() : times.completing(latest.stamp(), person.row());
    attempts.set(0, new Attempt(latest.folder(), stamp, latest.files(), latest.faults()));
    List<String> aliases =
        Stream.concat(person.ids().stream(), shared ? Stream.empty() : work.aliases().stream())
            .filter(alias -> !alias.isEmpty())
            .distinct()
            .toList();
    byId.put(
        id,
        new Submission(
            student,
            List.copyOf(attempts),
            aliases,
            shared ? person.group() : work.group(),
            work.hold()));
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
