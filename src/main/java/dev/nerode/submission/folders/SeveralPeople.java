package dev.nerode.submission.folders;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Claim;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.name.PersonNames;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Notices a "student" who may be several, in a folder that {@link Sections} did not open. */
public final class SeveralPeople {

  private SeveralPeople() {}

  /** A warning for each student whose answers lie side by side under several people's names. */
  public static List<Diagnostic> among(List<Claim> claims, FileMatcher matcher) {
    Map<String, Map<String, Set<String>>> siblings = new TreeMap<>();
    for (Claim claim : claims) {
      if (claim.own().isEmpty() || !isAnswer(claim, matcher)) {
        continue;
      }
      Map<String, Set<String>> byParent =
          siblings.computeIfAbsent(claim.student().id(), id -> new TreeMap<>());
      String parent = "";
      for (String folder : claim.own().subList(0, claim.own().size() - 1)) {
        if (matcher.mention(folder).isEmpty()) {
          byParent.computeIfAbsent(parent, key -> new TreeSet<>()).add(folder);
        }
        parent += folder + "/";
      }
      // Files side by side show several people only if they answer the same exercise.
      String home = parent;
      matcher
          .mention(claim.entry().name())
          .ifPresent(
              it ->
                  byParent
                      .computeIfAbsent(home + "/" + it.exercise(), key -> new TreeSet<>())
                      .add(it.before()));
    }
    List<Diagnostic> warnings = new ArrayList<>();
    siblings.forEach(
        (student, byParent) ->
            byParent.values().stream()
                .filter(names -> names.size() > 1)
                .map(
                    names ->
                        names.stream().filter(it -> PersonNames.isAnother(it, student)).toList())
                .filter(people -> people.size() > 1)
                .findFirst()
                .ifPresent(people -> warnings.add(warning(student, people))));
    return warnings;
  }

  private static boolean isAnswer(Claim claim, FileMatcher matcher) {
    String name = claim.entry().name();
    return claim.entry().kind() == dev.nerode.submission.tree.Entry.Kind.FILE
        && !FileNames.isUnlikelyAnswer(name)
        && !FileNames.isPaperwork(name)
        && (FileNames.extension(name).equals("jff")
            || claim.own().stream().anyMatch(part -> matcher.mention(part).isPresent()));
  }

  private static Diagnostic warning(String student, List<String> people) {
    return Diagnostic.warning(
            "several-people",
            "This folder was graded as one student, but %s in it look like different people. If it is a section, grade each section's folder on its own, or put all the students' folders side by side."
                .formatted(English.some(people, 5)))
        .inFile(student);
  }
}
