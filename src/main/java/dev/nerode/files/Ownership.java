package dev.nerode.files;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Which files in a folder are just as one command wrote them, and so may be replaced. */
public final class Ownership {
  private final Path folder;
  private final Author author;
  private final Checksums checksums;
  private final Ledger recorded;
  private final Ledger own;
  private final Ledger confirmed = new Ledger();
  private final Set<String> disowned = new HashSet<>();
  private Predicate<String> byContent = file -> false;
  private boolean outdated;

  Ownership(Path folder, Author author, Checksums checksums) throws IOException {
    this.folder = folder;
    this.author = author;
    this.checksums = checksums;
    recorded = Ledger.read(folder.resolve(Ledger.FILE));
    own = recorded.of(author);
  }

  /** Whether the command has left a record here. Nerode 1.0 left none. */
  public boolean hasRecord() {
    return !own.files().isEmpty();
  }

  /** Says how to know the command's files where the record has no line for them. */
  public void recognise(Predicate<String> byContent) {
    this.byContent = byContent;
  }

  /** The same for every file, where a run that kept no record has come after the record. */
  public void recogniseDespiteRecord(Predicate<String> byContent) {
    recognise(byContent);
    outdated = true;
  }

  /** Whether there is a plain file at this path, which the command wrote and nobody has edited. */
  public boolean isOurs(String file) {
    // A name that is not text in this locale cannot be made into a path again.
    if (file.indexOf('\uFFFD') >= 0) {
      return false;
    }
    Optional<String> checksum = checksums.of(folder.resolve(file));
    if (checksum.isEmpty() || disowned.contains(file)) {
      return false;
    }
    boolean ours =
        confirmed.lists(file, checksum)
            || own.lists(file, checksum)
            || (outdated || !recorded.files().contains(file)) && byContent.test(file);
    if (ours) {
      confirmed.put(file, author, checksum.get());
    }
    return ours;
  }

  /** Lets a file be replaced, whoever wrote it, as long as it has this content. */
  public void claim(String file, byte[] content) {
    confirmed.put(file, author, Checksums.of(content));
  }

  void disown(String file) {
    disowned.add(file);
    confirmed.files().remove(file);
  }

  /** The files that were found to be ours, as they were then. */
  Ledger confirmed() {
    return confirmed;
  }
}
