package dev.nerode.submission.folders;

import dev.nerode.submission.Claim;
import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.tree.Entry;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the student in names such as "mara_q1.jff", "q1-mara.jff" and "mara.jff". */
final class FlatFiles {
  private static final Pattern SEPARATORS = Pattern.compile("[-_. ]+");

  private final FileMatcher matcher;
  private final boolean besideFolders;

  /** The first spelling of each id, by its key: "Mara_q1" and "mara-q2" are one student's. */
  private final Map<String, String> ids = new HashMap<>();

  FlatFiles(FileMatcher matcher, Collection<String> folderIds) {
    this.matcher = matcher;
    besideFolders = !folderIds.isEmpty();
    folderIds.stream().sorted().forEach(this::id);
  }

  /** A claim for each of the files whose name holds a student's. */
  List<Claim> claims(List<Entry> files) {
    Map<Entry, FileMatcher.Mention> mentions = new LinkedHashMap<>();
    files.forEach(file -> matcher.mention(file.name()).ifPresent(it -> mentions.put(file, it)));
    // In "hw1_q1_mara.jff" what all the names share is no student.
    boolean studentLast =
        mentions.values().stream().map(it -> key(it.before())).distinct().count() == 1
            && mentions.values().stream().noneMatch(it -> it.after().isEmpty())
            && mentions.values().stream().map(it -> key(it.after())).distinct().count() > 1;
    List<Claim> claims = new ArrayList<>();
    mentions.forEach(
        (file, mention) -> {
          String owner =
              studentLast || mention.before().isEmpty() ? mention.after() : mention.before();
          if (!owner.isEmpty()) {
            claims.add(upload(file, id(owner)));
          }
        });
    Set<String> known = Set.copyOf(ids.keySet());
    for (Entry file : files) {
      if (!mentions.containsKey(file)) {
        withoutExercise(file, known).ifPresent(claims::add);
      }
    }
    return claims;
  }

  private Optional<Claim> withoutExercise(Entry file, Set<String> known) {
    String stem = FileNames.stem(file.name());
    String key = key(stem);
    for (int end = key.length(); end > 0; end = key.lastIndexOf(' ', end - 1)) {
      if (known.contains(key.substring(0, end))) {
        return Optional.of(upload(file, id(key.substring(0, end))));
      }
    }
    boolean isPaper = FileNames.isUnlikelyAnswer(file.name()) || file.name().endsWith(".csv");
    boolean isStudent =
        known.isEmpty() || (!besideFolders && !isPaper) || file.name().endsWith(".jff");
    return isStudent
        ? Optional.of(PlainLayout.claim(file, id(stem), List.of(file.name()), Claim.Role.NAMELESS))
        : Optional.empty();
  }

  private static Claim upload(Entry file, String id) {
    return PlainLayout.claim(file, id, List.of(file.name()), Claim.Role.UPLOAD);
  }

  private String id(String spelling) {
    return ids.computeIfAbsent(key(spelling), key -> spelling);
  }

  private static String key(String id) {
    return SEPARATORS.matcher(id.toLowerCase(Locale.ROOT)).replaceAll(" ");
  }
}
