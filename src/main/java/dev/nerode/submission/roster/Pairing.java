package dev.nerode.submission.roster;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Student;
import dev.nerode.submission.Submission;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds each submission's rows in a sheet: by id, or by the name of a group. People's names are
 * used only where the sheet's ids are not the download's, and only if nobody shares the name.
 */
public final class Pairing {
  private final List<Person> people;
  private final List<Submission> submissions;
  private final Platform platform;

  /** What Moodle calls everyone under blind marking. */
  private final String anonymous;

  /** For each column of ids, the people by id; then the same for what precedes an email's "@". */
  private final List<Map<String, List<Person>>> columns = new ArrayList<>();

  private final List<Integer> hits = new ArrayList<>();
  private final Map<String, List<Person>> pairs = new HashMap<>();
  private final Map<String, String> doubts = new HashMap<>();
  private final Set<String> groupIds = new HashSet<>();
  private final List<Student> byName = new ArrayList<>();

  /** Pairs the submissions, which came from {@code platform}, with the people. */
  public Pairing(People sheet, List<Submission> submissions, Platform platform) {
    this.people = sheet.all();
    this.submissions = submissions;
    this.platform = platform;
    anonymous = Titles.folded(sheet.worksheet().map(Worksheet::prefix).orElse("Participant"));

    indexIds();
    Map<String, List<Person>> groups = index(person -> List.of(Titles.folded(person.group())));
    for (Submission submission : submissions) {
      List<Person> members = members(submission, groups);
      // A platform's name for a group outweighs the id beside it. A folder "7" may be student 7's.
      if (members.isEmpty() || submission.student().name().isEmpty()) {
        pairById(submission);
      }
      String id = submission.student().id();
      if (!members.isEmpty() && !doubts.containsKey(id) && pairs.putIfAbsent(id, members) == null) {
        groupIds.add(id);
      }
    }
    if (2 * (pairs.size() + doubts.size()) < submissions.size()
        || platform == Platform.BRIGHTSPACE) {
      pairByName();
    }
    dropRivals();
  }

  /** The submission's own row, or the rows of its group; none if it was not found. */
  public List<Person> of(Submission submission) {
    return pairs.getOrDefault(submission.student().id(), List.of());
  }

  /** The people who have no work, of their own or of their group. */
  List<Person> absent() {
    Set<Person> present =
        submissions.stream()
            .filter(it -> !it.isEmpty())
            .flatMap(it -> of(it).stream())
            .collect(Collectors.toSet());
    return people.stream().filter(person -> !present.contains(person)).toList();
  }

  /** Whether the submission bears the name of one of the sheet's groups. */
  boolean isGroup(Submission submission) {
    return groupIds.contains(submission.student().id());
  }

  /** Why a submission has no row, as a clause. */
  public String whyNot(Submission submission) {
    return doubts.getOrDefault(submission.student().id(), "no row has their id");
  }

  /** A warning that names those who were found by their names alone, if any were. */
  public List<Diagnostic> warnings() {
    List<String> labels =
        byName.stream().filter(it -> pairs.containsKey(it.id())).map(Student::label).toList();
    return labels.isEmpty()
        ? List.of()
        : List.of(
            Diagnostic.warning(
                "matched-by-name",
                "This sheet lacks the download's ids, so %s %s found by name. A roster that lists"
                        .formatted(English.some(labels, 2), labels.size() == 1 ? "was" : "were")
                    + " both kinds of id is safer."));
  }

  /** The person's id of the kind that the download uses, or else their first, or their name. */
  String idOf(Person person) {
    int best = hits.isEmpty() ? -1 : hits.indexOf(Collections.max(hits));
    String id = best < 0 ? "" : idIn(best, person);
    return Stream.concat(Stream.of(id), person.ids().stream())
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse(person.name());
  }

  /** The group that the submission is named after. Brightspace adds " - " and who handed in. */
  private static List<Person> members(Submission submission, Map<String, List<Person>> groups) {
    String name = nameOf(submission);
    return Stream.of(name, name.replaceFirst(" - (?!.* - ).*", ""))
        .map(it -> groups.getOrDefault(Titles.folded(it), List.of()))
        .filter(members -> members.stream().map(Person::group).distinct().count() == 1)
        .filter(members -> submission.group().isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private void indexIds() {
    int count = people.isEmpty() ? 0 : 2 * people.get(0).ids().size();
    for (int i = 0; i < count; i++) {
      int column = i;
      Map<String, List<Person>> byId = index(person -> List.of(key(idIn(column, person))));
      columns.add(byId);
      hits.add(
          (int) submissions.stream().filter(it -> keys(it).anyMatch(byId::containsKey)).count());
    }
  }

  private static String idIn(int column, Person person) {
    int count = person.ids().size();
    String id = person.ids().get(column % count);
    return column < count ? id : id.substring(0, Math.max(0, id.indexOf('@')));
  }

  private void pairById(Submission submission) {
    List<Integer> order =
        IntStream.range(0, hits.size())
            .boxed()
            .sorted(Comparator.comparing(column -> -hits.get(column)))
            .toList();
    for (int column : order) {
      // Numbers of different kinds coincide now and then, so they count only where many match.
      boolean trustsNumbers =
          2 * hits.get(column) > hits.get(order.get(0))
              && (platform != Platform.BRIGHTSPACE || 2 * hits.get(column) > submissions.size());
      List<Person> found =
          keys(submission)
              .filter(key -> trustsNumbers || !key.chars().allMatch(Character::isDigit))
              .flatMap(key -> columns.get(column).getOrDefault(key, List.of()).stream())
              .distinct()
              .toList();
      if (!found.isEmpty()) {
        settle(submission, found);
        return;
      }
    }
  }

  private void settle(Submission submission, List<Person> found) {
    String id = submission.student().id();
    Person person = found.get(0);
    // Moodle numbers its teams apart from its participants, and Brightspace has two kinds of id.
    boolean mayCoincide =
        (platform == Platform.MOODLE
                && !Titles.folded(submission.student().name()).equals(anonymous))
            || platform == Platform.BRIGHTSPACE;
    if (found.stream().map(Person::ids).distinct().count() > 1) {
      doubts.put(id, "lines " + lines(found) + " have their id");
    } else if (mayCoincide && !NameMatch.shareAWord(submission.student().name(), person.name())) {
      doubts.put(id, "their id is on line " + person.row().line() + ", under another name");
    } else {
      pairs.put(id, found);
    }
  }

  private void pairByName() {
    Map<String, List<Person>> names = index(person -> NameMatch.rotations(person.name()));
    Set<Person> taken = pairs.values().stream().flatMap(List::stream).collect(Collectors.toSet());
    for (Submission submission : submissions) {
      String id = submission.student().id();
      List<Person> found = names.getOrDefault(Titles.folded(nameOf(submission)), List.of());
      if (pairs.containsKey(id)) {
        continue;
      } else if (found.size() == 1 && !taken.contains(found.get(0))) {
        pairs.put(id, found);
        byName.add(submission.student());
      } else {
        doubts.putIfAbsent(
            id,
            found.size() > 1
                ? "no row has their id, and lines " + lines(found) + " have their name"
                : "no row has their id or their name");
      }
    }
  }

  /** A row that two submissions lay claim to is neither's. */
  private void dropRivals() {
    Map<Person, List<String>> claimants = new LinkedHashMap<>();
    for (Submission submission : submissions) {
      for (Person person : of(submission)) {
        claimants.computeIfAbsent(person, it -> new ArrayList<>()).add(submission.student().id());
      }
    }
    claimants.forEach(
        (person, ids) -> {
          if (ids.size() > 1) {
            String doubt = "line " + person.row().line() + " fits " + English.and(ids) + " alike";
            ids.forEach(id -> doubts.put(id, doubt));
            ids.forEach(pairs::remove);
          }
        });
  }

  private Map<String, List<Person>> index(Function<Person, Collection<String>> keys) {
    Map<String, List<Person>> index = new HashMap<>();
    for (Person person : people) {
      for (String key : keys.apply(person)) {
        index.computeIfAbsent(key, it -> new ArrayList<>()).add(person);
      }
    }
    index.remove("");
    return index;
  }

  /**
   * Brightspace's folders bear an id that its sheets lack, so any other that is known is better.
   */
  private Stream<String> keys(Submission submission) {
    String own = key(submission.student().id());
    List<String> others =
        submission.aliases().stream().map(Pairing::key).filter(key -> !key.equals(own)).toList();
    return platform == Platform.BRIGHTSPACE && !others.isEmpty()
        ? others.stream()
        : Stream.concat(Stream.of(own), others.stream());
  }

  /** A spreadsheet drops the zeros before a number. */
  private static String key(String id) {
    return id.matches("\\d+")
        ? id.replaceFirst("^0+(?=\\d)", "")
        : java.text.Normalizer.normalize(id, java.text.Normalizer.Form.NFC)
            .toLowerCase(Locale.ROOT);
  }

  private static String nameOf(Submission submission) {
    Student student = submission.student();
    return student.name().isEmpty() ? student.id() : student.name();
  }

  private static String lines(List<Person> found) {
    return English.some(found.stream().map(it -> Integer.toString(it.row().line())).toList(), 3);
  }
}
