package dev.nerode.submission.roster;

import dev.nerode.submission.Hold;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.submission.download.Download;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Why someone with nothing in the download may still have handed something in. */
public final class Absence {
  private static final Pattern TEAM =
      Pattern.compile(".*(group|team|gruppe|groupe|grupo|gruppo|groep|equipe|equipo).*");
  private static final int NAMED = 2;

  /** A shorter word is part of many a name by chance. */
  private static final int TELLING_LENGTH = 3;

  private final People people;
  private final Optional<Hold> ofAnyone;
  private final Set<String> groupsAtWork;

  /** For each word that only one student's files have, but for their own name, such a file. */
  private final Map<String, String> filesByWord = new HashMap<>();

  /** Looks for work in the download that is not known to be somebody else's. */
  Absence(Download download, People people, Pairing pairing) {
    this.people = people;
    List<Submission> work = download.submissions().stream().filter(it -> !it.isEmpty()).toList();
    List<String> unpaired =
        work.stream()
            .filter(it -> pairing.of(it).isEmpty())
            .map(it -> it.student().label())
            .toList();
    List<String> strays = download.strays().stream().map(SubmittedFile::path).toList();
    ofAnyone =
        inUnknownGroup(work, pairing, download.platform())
            .or(
                () ->
                    mayBeTheirs(
                        "the work of ",
                        unpaired,
                        "Put it under the roster's id, or add it to the roster."))
            .or(
                () ->
                    mayBeTheirs(
                        "", strays, "Give it to its student, or take it out of the download."));
    groupsAtWork =
        work.stream()
            .flatMap(it -> pairing.of(it).stream())
            .map(Person::group)
            .filter(group -> !group.isEmpty())
            .collect(Collectors.toSet());
    Set<String> common = new HashSet<>();
    for (Submission submission : work) {
      Set<String> own =
          pairing.of(submission).stream().flatMap(Absence::words).collect(Collectors.toSet());
      Map<String, String> files = new HashMap<>();
      for (SubmittedFile file : submission.files()) {
        file.words()
            .map(Titles::folded)
            .filter(word -> !own.contains(word))
            .forEach(word -> files.putIfAbsent(word, file.path()));
      }
      files.forEach(
          (word, path) -> {
            if (!filesByWord.computeIfAbsent(word, it -> path).equals(path)) {
              common.add(word);
            }
          });
    }
    filesByWord.keySet().removeAll(common);
  }

  /** Nothing if the person is known to have handed in nothing. */
  Optional<Hold> of(Person person) {
    if (people.showsWork(person)) {
      return Optional.of(
          new Hold(
              "the roster says that they handed in, but the download has nothing of theirs",
              "Download the submissions again."));
    } else if (groupsAtWork.contains(person.group())) {
      return Optional.of(
          new Hold(
              "another member of their group handed in under their own name, perhaps for all",
              "If so, name that work after the group; if not, remove the roster's Group column."));
    }
    return words(person)
        .flatMap(word -> Stream.ofNullable(filesByWord.get(word)))
        .findFirst()
        .map(
            file ->
                new Hold(
                    file + " has their name, but is in another student's work",
                    "If it is theirs, give it to them; if not, set their scores with overrides."))
        .or(() -> ofAnyone);
  }

  /** What a file's name might call the person. A short number is likelier an exercise's. */
  private static Stream<String> words(Person person) {
    return Stream.of(
            person.ids().stream().map(Titles::folded),
            NameMatch.words(person.name()).stream(),
            NameMatch.rotations(person.name()).stream().sorted())
        .flatMap(Function.identity())
        .filter(word -> !word.matches(".?|\\d{1,2}"));
  }

  /**
   * Canvas delivers a group's work once, with the group's name and one member's id, and its sheet
   * has no groups. So where names are not those of the ids, anyone may be a teammate.
   */
  public static Optional<Hold> inUnknownGroup(
      List<Submission> submissions, Pairing pairing, Platform platform) {
    List<String> absent =
        pairing.absent().stream()
            .flatMap(person -> NameMatch.words(person.name()).stream())
            .filter(word -> word.length() >= TELLING_LENGTH)
            .toList();
    List<String> doubtful = new ArrayList<>();
    boolean isPlain = false;
    int named = 0;
    for (Submission work : platform == Platform.CANVAS ? submissions : List.<Submission>of()) {
      String name = Titles.folded(work.student().name());
      if (work.isEmpty() || name.isEmpty() || pairing.isGroup(work) || pairing.of(work).isEmpty()) {
        continue;
      }
      named++;
      String person = pairing.of(work).get(0).name();
      String rest = NameMatch.rest(name, person);
      boolean isTeam = TEAM.matcher(rest).matches();
      if (isTeam || (!person.isEmpty() && !rest.isEmpty())) {
        doubtful.add(work.student().label());
        isPlain |= isTeam || rest.equals(name) || absent.stream().anyMatch(rest::contains);
      }
    }
    // A roster that lacks someone's middle name is no sign of groups.
    return isPlain || (!doubtful.isEmpty() && 2 * doubtful.size() >= named)
        ? Optional.of(
            new Hold(
                "they may be in a group that handed in, such as " + doubtful.get(0),
                "Give a roster whose Group column has that name, and each member gets the group's"
                    + " result."))
        : Optional.empty();
  }

  /** The same where no sheet has names, so that Canvas's squeezed ones could all be groups'. */
  public static Optional<Hold> inUncheckedGroup(
      List<Submission> submissions, Pairing pairing, Platform platform) {
    return submissions.stream()
        .filter(work -> platform == Platform.CANVAS && !work.isEmpty() && work.group().isEmpty())
        .filter(work -> work.student().name().matches("[\\p{Ll}\\d_-]+"))
        .filter(work -> pairing.of(work).stream().anyMatch(person -> person.name().isEmpty()))
        .findFirst()
        .map(
            work ->
                new Hold(
                    "the sheet has no names to show that "
                        + work.student().label()
                        + " is not their group",
                    "Use a sheet with the students' names."));
  }

  private static Optional<Hold> mayBeTheirs(String what, List<String> names, String fix) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hold(what + English.some(names, NAMED) + " may be theirs", fix));
  }
}
