package dev.nerode.submission.folders;

import dev.nerode.submission.Claim;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.name.PersonNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells which of a class's folders are its sections, as in "mon/ada/q1.jff". A student's own
 * subfolders can look alike, so it takes a section's name, or most folders holding several people.
 */
final class Sections {
  private static final Pattern NAME =
      Pattern.compile(
          "(?i)(.*[-_ ])?((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|sections?|sec"
              + "|tutorial|tut|recitation|cohort)(?![a-z]).*");

  private static final int MOST_DRAFTS = 4;

  /** By folder, whose its entries are if it is a section. */
  private final Map<String, List<Claim>> sections = new TreeMap<>();

  /**
   * Picks the sections.
   *
   * @param inner by folder, the claims that it gives when it is read as a class of its own
   * @param folders how many folders there are, with those that plainly are one student's
   */
  Sections(Map<String, List<Claim>> inner, int folders, FileMatcher matcher) {
    inner.forEach(
        (folder, claims) -> {
          Set<String> ids = ids(claims);
          if (2 * ids.stream().filter(id -> PersonNames.isAnother(id, folder)).count()
              > ids.size()) {
            sections.put(folder, claims);
          }
        });
    Set<String> crowded =
        sections.entrySet().stream()
            .filter(section -> isCrowded(section.getValue(), matcher))
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    List<String> ids = sections.values().stream().flatMap(it -> ids(it).stream()).toList();
    boolean byShape =
        2 * sections.size() > folders
            && 2 * crowded.size() > sections.size()
            && 2 * Set.copyOf(ids).size() > ids.size();
    if (!byShape) {
      sections.keySet().removeIf(folder -> !NAME.matcher(folder).matches());
      // Alone, or among students' folders, one called "Li Sun" is likelier a student's too.
      if (sections.size() == 1 || 2 * sections.size() <= folders) {
        sections.keySet().retainAll(crowded);
      }
    }
  }

  /** The sections' names, sorted. */
  Set<String> folders() {
    return sections.keySet();
  }

  /**
   * The sections' claims after the {@code others}. Namesakes in two places stay two students, each
   * with the section in their id.
   */
  List<Claim> joined(List<Claim> others) {
    Map<String, Integer> places = new HashMap<>();
    Stream.concat(Stream.of(others), sections.values().stream())
        .forEach(claims -> ids(claims).forEach(id -> places.merge(id, 1, Integer::sum)));
    List<Claim> all = new ArrayList<>(others);
    sections.forEach(
        (folder, claims) -> {
          for (Claim claim : claims) {
            String id = claim.student().id();
            all.add(
                places.getOrDefault(id, 0) > 1
                    ? PlainLayout.claim(claim.entry(), folder + "/" + id, claim.own(), claim.role())
                    : claim);
          }
        });
    return all;
  }

  /** One student's drafts differ in their files' names far more often than in their folders'. */
  private static boolean isCrowded(List<Claim> claims, FileMatcher matcher) {
    List<Claim> inFolders = claims.stream().filter(Sections::hasOwnFolder).toList();
    return mostOnOneExercise(inFolders, matcher) > 1
        || mostOnOneExercise(claims, matcher) > MOST_DRAFTS;
  }

  private static boolean hasOwnFolder(Claim claim) {
    List<String> segments = claim.entry().segments();
    return segments.subList(0, segments.size() - 1).stream()
        .anyMatch(folder -> folder.startsWith(claim.student().id()));
  }

  /** The most people who answer one exercise. Files with no exercise's name show nothing. */
  private static int mostOnOneExercise(List<Claim> claims, FileMatcher matcher) {
    Map<String, Set<String>> people = new HashMap<>();
    for (Claim claim : claims) {
      String id = claim.student().id();
      if (claim.role() == Claim.Role.UPLOAD && !claim.own().isEmpty() && PersonNames.isOne(id)) {
        claim.own().stream()
            .flatMap(segment -> matcher.mention(segment).stream())
            .map(FileMatcher.Mention::exercise)
            .findFirst()
            .or(matcher::onlyExercise)
            .ifPresent(exercise -> people.computeIfAbsent(exercise, it -> new HashSet<>()).add(id));
      }
    }
    return people.values().stream().mapToInt(Set::size).max().orElse(0);
  }

  private static Set<String> ids(List<Claim> claims) {
    return claims.stream().map(claim -> claim.student().id()).collect(Collectors.toSet());
  }
}
