package dev.nerode.submission.roster;

import dev.nerode.submission.Download;
import dev.nerode.submission.Hold;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Submission;
import dev.nerode.submission.SubmittedFile;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Why someone with nothing in the download may still have handed something in. */
public final class Absence {
  private static final Pattern TEAM =
      Pattern.compile(".*(group|team|gruppe|groupe|grupo|gruppo|groep|equipe|equipo).*");
  private static final int NAMED = 2;

  private final Optional<Hold> ofAnyone;
  private final Set<String> groupsAtWork;

  /** Looks for work in the download that is not known to be somebody else's. */
  Absence(Download download, Pairing pairing) {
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
  }

  /** Nothing if the person is known to have handed in nothing. */
  Optional<Hold> of(Person person, TimeColumn times) {
    if (times.isFilled(person.row())) {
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
    return ofAnyone;
  }

  /**
   * Canvas delivers a group's work once, with the group's name and one member's id, and its sheet
   * has no groups. So where names are not those of the ids, anyone may be a teammate.
   */
  public static Optional<Hold> inUnknownGroup(
      List<Submission> submissions, Pairing pairing, Platform platform) {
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
      String rest = Names.rest(name, person);
      boolean isTeam = TEAM.matcher(rest).matches();
      if (isTeam || (!person.isEmpty() && !rest.isEmpty())) {
        doubtful.add(work.student().label());
        isPlain |= isTeam || rest.equals(name);
      }
    }
    // A roster that lacks someone's middle name is no sign of groups.
    return isPlain || (!doubtful.isEmpty() && 2 * doubtful.size() >= named)
        ? Optional.of(
            new Hold(
                "they may be in a group that handed in, such as " + doubtful.get(0),
                "Give a roster with a Group column, and each member gets the group's result."))
        : Optional.empty();
  }

  private static Optional<Hold> mayBeTheirs(String what, List<String> names, String fix) {
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(new Hold(what + English.some(names, NAMED) + " may be theirs", fix));
  }
}
