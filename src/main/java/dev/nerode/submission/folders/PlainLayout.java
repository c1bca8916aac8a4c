package dev.nerode.submission.folders;

import dev.nerode.submission.Claim;
import dev.nerode.submission.Stamp;
import dev.nerode.submission.Student;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.tree.Entry;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds students where no platform named the files: each is a folder, a zip, or a part of the names
 * of files that lie side by side.
 */
public final class PlainLayout {
  private static final Pattern WRAPPER_NAME =
      Pattern.compile(
          "(?i)(hw|homework|assignment|lab|sheet|ps|pset|quiz|class|download|submission|answer"
              + "|student)s?([-_ ]*\\d\\d?)?");

  /** What tells one student's drafts apart, as in "q1_old.jff" and "q1 (2).jff". */
  private static final Pattern VERSION_NAME =
      Pattern.compile(
          "(?i)\\W*(\\p{L}|(old|new|final|copy|draft|fixed|first|second|my|answer|attempt|try|version|v)?[-_"
              + " (]*\\d?)\\W*");

  /** What Google Forms adds to the folder of each question, in any language. */
  private static final Pattern BRACKETS = Pattern.compile(" \\([^()\\d]+\\)$");

  /** How deep sections may lie in sections, as in "campus/monday/ada". */
  private static final int SECTION_LEVELS = 2;

  private final FileMatcher matcher;

  public PlainLayout(FileMatcher matcher) {
    this.matcher = matcher;
  }

  /** A claim for each entry that is some student's. {@code sections} hears of their folders. */
  public List<Claim> claims(List<Entry> entries, Consumer<Set<String>> sections) {
    return classAt(entries, 0, SECTION_LEVELS, sections);
  }

  private List<Claim> classAt(
      List<Entry> entries, int top, int levels, Consumer<Set<String>> told) {
    List<Entry> level = entries;
    int depth = top;
    for (int wrappers = wrappers(entries, top); depth < wrappers; depth++) {
      level = within(level, depth);
    }
    if (levels == 0 || isByExercise(level, depth)) {
      return claims(level, depth);
    }
    int at = depth;
    Sections sections = sections(level, at, levels);
    told.accept(sections.folders());
    List<Entry> rest =
        level.stream().filter(it -> !sections.folders().contains(it.segments().get(at))).toList();
    return sections.joined(byStudent(rest, at));
  }

  private Sections sections(List<Entry> level, int depth, int levels) {
    Map<String, List<Claim>> inner = new HashMap<>();
    within(level, depth).stream()
        .collect(Collectors.groupingBy(entry -> entry.segments().get(depth)))
        .forEach(
            (folder, entries) -> {
              if (!hasOwnAnswers(entries, depth + 1)) {
                inner.put(folder, classAt(entries, depth + 1, levels - 1, deeper -> {}));
              }
            });
    return new Sections(inner, folders(level, depth).size(), matcher);
  }

  /** The depth below the folders, each alone in the one before, that lie around the class. */
  private int wrappers(List<Entry> entries, int top) {
    List<Entry> level = entries;
    int named = top;
    int depth = top;
    while (folders(level, depth).size() == 1 && !hasAnswers(level, depth)) {
      String folder = folders(level, depth).iterator().next();
      if (matcher.exerciseCalled(folder).isPresent()) {
        break;
      }
      level = within(level, depth);
      // With one student, only its name tells "hw1/mara/q1.jff" from "mara/hw1/q1.jff".
      if (named == depth++ && isWrapperName(folder) && !claims(level, depth).isEmpty()) {
        named = depth;
      }
    }
    return evidentStudents(level, depth) > (hasOwnAnswers(level, depth) ? 2 : 1) ? depth : named;
  }

  /** Whether a file here is named after an exercise and nobody. */
  private boolean hasOwnAnswers(List<Entry> level, int depth) {
    return loose(level, depth).stream()
        .anyMatch(file -> matcher.exerciseCalled(FileNames.stem(file.name())).isPresent());
  }

  /**
   * How many students there plainly are. Files side by side show several only if they answer the
   * same exercise: "my_q1.jff" and "the_q2.jff" may well be one student's.
   */
  private int evidentStudents(List<Entry> level, int depth) {
    Set<String> inFolders = new HashSet<>();
    Map<String, Set<String>> byExercise = new HashMap<>();
    for (Claim claim : claims(level, depth)) {
      if (isInFolder(claim.entry(), depth)) {
        inFolders.add(claim.student().id());
      } else if (!VERSION_NAME.matcher(claim.student().id()).matches()) {
        matcher
            .mention(claim.entry().name())
            .map(FileMatcher.Mention::exercise)
            .or(matcher::onlyExercise)
            .map(exercise -> byExercise.computeIfAbsent(exercise, id -> new HashSet<>()))
            .ifPresent(students -> students.add(claim.student().id()));
      }
    }
    return byExercise.values().stream().mapToInt(Set::size).reduce(inFolders.size(), Math::max);
  }

  private List<Claim> claims(List<Entry> level, int depth) {
    return isByExercise(level, depth) ? byExercise(level, depth) : byStudent(level, depth);
  }

  private boolean hasAnswers(List<Entry> level, int depth) {
    return loose(level, depth).stream().anyMatch(file -> matcher.mention(file.name()).isPresent());
  }

  /** Whether the folders are exercises, as in "q1/mara.jff", or the questions of a form. */
  private boolean isByExercise(List<Entry> level, int depth) {
    Set<String> folders = folders(level, depth);
    return !folders.isEmpty()
        && (folders.stream()
                .allMatch(
                    folder ->
                        matcher.exerciseCalled(folder).isPresent()
                            && folder.chars().anyMatch(Character::isLetter))
            || (folders.stream().allMatch(folder -> BRACKETS.matcher(folder).find())
                && !formsUploads(within(level, depth), depth + 1).isEmpty()));
  }

  private List<Claim> byExercise(List<Entry> level, int depth) {
    List<Claim> claims = new ArrayList<>();
    for (Claim claim : byStudent(within(level, depth), depth + 1)) {
      List<String> own = Claim.own("", claim.entry(), depth - 1);
      if (!claim.own().isEmpty()) {
        own.set(own.size() - 1, claim.own().get(claim.own().size() - 1));
      }
      claims.add(claim(claim.entry(), claim.student().id(), own, Claim.Role.UPLOAD));
    }
    return claims;
  }

  /** By the name at this depth, the files and zips that Google Forms named. */
  private Map<String, FormsUploads.Signed> formsUploads(List<Entry> level, int depth) {
    Set<String> folders = folders(level, depth);
    if (folders.stream().anyMatch(folder -> withoutArchiveEnding(folder).equals(folder))) {
      return Map.of();
    }
    Set<String> names = new HashSet<>(folders);
    loose(level, depth).forEach(file -> names.add(file.name()));
    return FormsUploads.among(names, matcher);
  }

  private List<Claim> byStudent(List<Entry> all, int depth) {
    List<Claim> claims = new ArrayList<>();
    Map<String, String> ids = new HashMap<>();
    Map<String, FormsUploads.Signed> uploads = formsUploads(all, depth);
    List<Entry> level = new ArrayList<>();
    for (Entry entry : all) {
      FormsUploads.Signed upload = uploads.get(entry.segments().get(depth));
      if (upload == null) {
        level.add(entry);
      } else {
        ids.put(entry.segments().get(depth), upload.uploader());
        List<String> own = Claim.own(upload.own(), entry, depth);
        claims.add(claim(entry, upload.uploader(), own, Claim.Role.UPLOAD));
      }
    }
    for (Entry entry : level) {
      if (isInFolder(entry, depth)) {
        String folder = entry.segments().get(depth);
        String id = ids.computeIfAbsent(folder, this::ownerOfFolder);
        boolean namesExercise = !id.equals(withoutArchiveEnding(folder));
        List<String> own = Claim.own(namesExercise ? folder : "", entry, depth);
        claims.add(claim(entry, id, own, Claim.Role.UPLOAD));
      }
    }
    claims.addAll(new FlatFiles(matcher, ids.values()).claims(loose(level, depth)));
    return claims;
  }

  /** A folder's name is the id as it stands; "mara_q1.zip" is Mara's, as "mara_q1.jff" is. */
  private String ownerOfFolder(String folder) {
    String stem = withoutArchiveEnding(folder);
    return matcher
        .mention(folder)
        .filter(mention -> !stem.equals(folder) && mention.after().isEmpty())
        .filter(mention -> mention.exercise().chars().anyMatch(Character::isLetter))
        .map(FileMatcher.Mention::before)
        .filter(before -> !before.isEmpty())
        .orElse(stem);
  }

  static Claim claim(Entry entry, String id, List<String> own, Claim.Role role) {
    return new Claim(entry, new Student(id, ""), "", Stamp.NONE, own, role);
  }

  private static boolean isWrapperName(String folder) {
    String name = withoutArchiveEnding(folder);
    return WRAPPER_NAME.matcher(name).matches() && !name.matches("(?i)student.*\\d");
  }

  private static String withoutArchiveEnding(String name) {
    return name.replaceFirst("(?i)(?<=.)(\\.tar)?\\.(zip|rar|7z|tar|tgz|gz|bz2|xz)$", "");
  }

  private static Set<String> folders(List<Entry> level, int depth) {
    return level.stream()
        .filter(entry -> isInFolder(entry, depth))
        .map(entry -> entry.segments().get(depth))
        .collect(Collectors.toSet());
  }

  private static List<Entry> within(List<Entry> level, int depth) {
    return level.stream().filter(entry -> entry.segments().size() > depth + 1).toList();
  }

  private static List<Entry> loose(List<Entry> level, int depth) {
    return level.stream()
        .filter(entry -> !isInFolder(entry, depth) && !FileNames.isPaperwork(entry.name()))
        .toList();
  }

  private static boolean isInFolder(Entry entry, int depth) {
    return entry.segments().size() > depth + 1
        || switch (entry.kind()) {
          case FOLDER, CLOSED -> true;
          case LINK -> entry.mayLinkToFolder();
          case FILE -> false;
        };
  }
}
