package dev.nerode.submission;

import dev.nerode.submission.tree.FileNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Google Forms adds the uploader's name to each upload: "q2 (1) - Mara Quill.jff". */
final class FormsUploads {
  private static final String MARK = " - ";

  /** An upload's name, taken apart. */
  record Upload(String own, String uploader) {}

  private FormsUploads() {}

  /**
   * The uploads among the names of files that lie side by side; none unless they are evidently from
   * Forms. Students write " - " too, so most names must have it, and two uploaders must answer one
   * exercise.
   */
  static Map<String, Upload> among(Set<String> names, FileMatcher matcher) {
    Map<String, Upload> uploads = new HashMap<>();
    Map<String, Set<String>> uploaders = new HashMap<>();
    for (String name : names) {
      upload(name, matcher)
          .ifPresent(
              upload -> {
                uploads.put(name, upload);
                String exercise =
                    matcher.mention(upload.own()).map(FileMatcher.Mention::exercise).orElse("");
                uploaders.computeIfAbsent(exercise, id -> new HashSet<>()).add(upload.uploader());
              });
    }
    boolean isForms =
        2 * uploads.size() > names.size()
            && uploaders.values().stream().anyMatch(people -> people.size() > 1);
    return isForms ? uploads : Map.of();
  }

  private static Optional<Upload> upload(String name, FileMatcher matcher) {
    String stem = FileNames.stem(name);
    int mark = stem.lastIndexOf(MARK);
    if (mark <= 0) {
      return Optional.empty();
    }
    String own = stem.substring(0, mark) + name.substring(stem.length());
    String uploader = NameParts.withoutCopyMark(stem.substring(mark + MARK.length())).strip();
    boolean exerciseLast = matcher.mention(uploader).isPresent() && matcher.mention(own).isEmpty();
    return exerciseLast || !PersonNames.isOne(uploader)
        ? Optional.empty()
        : Optional.of(new Upload(own, uploader));
  }
}
