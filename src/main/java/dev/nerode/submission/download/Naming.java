package dev.nerode.submission.download;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.submission.Claim;
import dev.nerode.submission.tree.Entry;
import java.util.List;
import java.util.Optional;

/** How one platform writes the student into the name of a file or folder. */
interface Naming {
  /** Reads the entry's segment at {@code depth}, if the platform could have written it. */
  Optional<Claim> read(Entry entry, int depth);

  /** Whether a download with these claims, and these files left over, is this platform's. */
  default boolean explains(List<Claim> claims, List<Entry> strays) {
    long students = claims.stream().map(claim -> claim.student().id()).distinct().count();
    long folders =
        strays.stream()
            .map(entry -> entry.segments().subList(0, entry.segments().size() - 1))
            .distinct()
            .count();
    return students > 0 && students >= folders;
  }

  /** What was guessed in reading the names, and may be wrong. */
  default List<Diagnostic> doubts() {
    return List.of();
  }

  /** Reads the outermost segment that the platform wrote; those above it are wrappers. */
  default Optional<Claim> claim(Entry entry) {
    for (int depth = 0; depth < entry.segments().size(); depth++) {
      Optional<Claim> claim = read(entry, depth);
      if (claim.isPresent()) {
        return claim;
      }
    }
    return Optional.empty();
  }
}
