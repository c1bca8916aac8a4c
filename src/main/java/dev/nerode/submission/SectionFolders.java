package dev.nerode.submission;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.tree.FileNames;
import dev.nerode.text.English;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Notices a "student" who is rather a section of the class, as in "mon/ada/q1.jff". */
final class SectionFolders {
  /** The words by which one student tells their own folders and drafts apart. */
  private static final Set<String> WORKING_WORDS =
      Set.of(
          ("hw homework assignment lab sheet ps pset quiz week part problem question exercise ex"
               + " task answer solution submission submit resubmit resubmission work file src"
               + " source main master code doc test example extra bonus misc other stuff old older"
               + " new newer final latest copy draft backup bak archive tmp temp scratch fix fixed"
               + " corrected revised updated original wrong first second third last my of the"
               + " attempt try version untitled folder desktop download document jflap jff dfa nfa"
               + " regex automata zip")
              .split(" "));

  private static final Pattern DATE = Pattern.compile("20\\d\\d[-_.]?[01]\\d[-_.]?[0-3]\\d.*");
  private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{L}+");
  private static final Pattern STUDENT_NUMBER = Pattern.compile("(?i)\\d{3}|^[su]\\d");

  private SectionFolders() {}

  /** A warning for each student whose answers lie side by side under several people's names. */
  static List<Diagnostic> among(List<Claim> claims, FileMatcher matcher) {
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
                .map(names -> names.stream().filter(it -> isAnotherPerson(it, student)).toList())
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

  private static boolean isAnotherPerson(String name, String student) {
    String rest = DATE.matcher(name).replaceFirst("");
    List<String> own = words(student);
    return STUDENT_NUMBER.matcher(rest.replace(student, "")).find()
        || words(rest).stream()
            .anyMatch(
                word ->
                    (word.length() > 1 || word.charAt(0) > 0x7F)
                        && !own.contains(word)
                        && !WORKING_WORDS.contains(word)
                        && !WORKING_WORDS.contains(word.replaceFirst("s$", "")));
  }

  private static List<String> words(String name) {
    return WORD.matcher(name).results().map(it -> it.group().toLowerCase(Locale.ROOT)).toList();
  }

  private static Diagnostic warning(String student, List<String> people) {
    return Diagnostic.warning(
            "several-people",
            "This folder was graded as one student, but %s in it look like different people. If it is a section, grade each section's folder on its own, or put all the students' folders side by side."
                .formatted(English.some(people, 5)))
        .inFile(student);
  }
}
