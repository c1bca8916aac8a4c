package dev.nerode.files;

import dev.nerode.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** Clears up after runs that were killed. The caller holds the folder's lock. */
final class Recovery {
  private Recovery() {}

  /** Finishes a switch that had begun, and throws away files that were not ready for one. */
  static void run(Destination folder) throws IOException {
    Checksums checksums = new Checksums();
    EarlierCopies copies = new EarlierCopies(folder, checksums);
    try {
      for (Path child : Disk.children(folder.path())) {
        String name = Disk.name(child);
        if (!name.startsWith(Staging.PREFIX) || !Disk.isFolder(child)) {
          continue;
        }
        String owner = name.substring(Staging.PREFIX.length());
        if (owner.matches("run-[0-9]+-[0-9]+")) {
          finish(new Staging(child), folder, checksums, copies);
        } else if (owner.matches("[0-9]{1,18}") && hasEnded(Long.parseLong(owner))) {
          undoFirstRelease(child, folder.path(), copies);
        }
      }
    } finally {
      copies.report();
    }
  }

  private static void finish(
      Staging staging, Destination folder, Checksums checksums, EarlierCopies copies)
      throws IOException {
    Optional<Author> author = staging.ready();
    if (author.isPresent()) {
      Switch rest = new Switch(folder.path(), staging, author.get(), checksums, copies);
      rest.run();
      rest.conclude();
      folder
          .messages()
          .accept(
              Diagnostic.note(
                      "finished",
                      "An earlier run was stopped while it put its files in place. They are all in"
                          + " place now.")
                  .inFile(folder.name()));
    }
    staging.discard();
  }

  /** Nerode 1.0 took no lock, and named its hidden folder after its process. */
  private static boolean hasEnded(long process) {
    return process == ProcessHandle.current().pid() || ProcessHandle.of(process).isEmpty();
  }

  /** Its {@code old} may hold the only copy of the overrides, or of a user's file. */
  private static void undoFirstRelease(Path staging, Path folder, EarlierCopies copies)
      throws IOException {
    for (Path old : Disk.children(staging.resolve("old"))) {
      String home = Disk.name(old);
      if (Disk.exists(folder.resolve(home))) {
        home = copies.place(home, old);
        copies.add(Disk.name(old), home);
      }
      if (!Disk.exists(folder.resolve(home))) {
        Files.move(old, folder.resolve(home));
      }
    }
    Disk.remove(staging);
  }
}
