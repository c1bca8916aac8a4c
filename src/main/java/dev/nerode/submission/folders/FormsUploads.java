package dev.nerode.submission.folders;

import dev.nerode.submission.match.FileMatcher;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.name.NameParts;
import dev.nerode.submission.name.PersonNames;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Google Forms adds the uploader's name to each upload: "q2 (1) - Mara Quill.jff". */
final class FormsUploads {
  private static final String MARK = " - ";

  /** An upload's name, taken apart. */
  record Signed(String own, String uploader) {}

  private FormsUploads() {}

  /**
   * The uploads among the names of files that lie side by side; none unless they are evidently from
   * Forms. Students write " - " too, so most names must have it, and two uploaders must answer one
   * exercise.
   */
  static Map<String, Signed> among(Set<String> names, FileMatcher matcher) {
    Map<String, Signed> uploads = new HashMap<>();
    names.forEach(name -> upload(name, matcher).ifPresent(upload -> uploads.put(name, upload)));
    Collection<Signed> all = uploads.values();
    Function<Signed, String> exercise =
        upload -> matcher.mention(upload.own()).map(FileMatcher.Mention::exercise).orElse("");
    int answers = distinct(all, upload -> List.of(upload.uploader(), exercise.apply(upload)));
    boolean isForms = 2 * uploads.size() > names.size() && answers > distinct(all, exercise);

    // In "ann_q1 - zeros.jff" it is the part before the mark that tells people apart.
    Function<Signed, String> signer = upload -> signer(upload.own(), matcher);
    boolean isSigned =
        all.stream().map(signer).allMatch(PersonNames::isOne)
            && distinct(all, upload -> List.of(signer.apply(upload), exercise.apply(upload)))
                == all.size();
    boolean uploadersFitWorse =
        answers < all.size() || distinct(all, Signed::uploader) > distinct(all, signer);
    return isForms && !(isSigned && uploadersFitWorse) ? uploads : Map.of();
  }

  private static int distinct(Collection<Signed> uploads, Function<Signed, ?> key) {
    return (int) uploads.stream().map(key).distinct().count();
  }

  /** What stands in a name beside its exercise. */
  private static String signer(String name, FileMatcher matcher) {
    return NameParts.withoutCopyMark(
        matcher
            .mention(name)
            .map(it -> it.before().isEmpty() ? it.after() : it.before())
            .orElse(FileNames.stem(name)));
  }

  private static Optional<Signed> upload(String name, FileMatcher matcher) {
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
        : Optional.of(new Signed(own, uploader));
  }
}
