package dev.nerode.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Puts a run's staged files in place. It works from what is on the disk and not from a list of
 * steps, so it can be killed anywhere and run again, even if a person has changed files meanwhile.
 */
final class Switch {
  private final Path folder;
  private final Staging staging;
  private final Author author;
  private final Checksums checksums;
  private final EarlierCopies copies;
  private final Ledger written;
  private final Ledger ours;
  private final Path replaced;
  private final Renames renames = new Renames();

  Switch(Path folder, Staging staging, Author author, Checksums checksums, EarlierCopies copies)
      throws IOException {
    this.folder = folder;
    this.staging = staging;
    this.author = author;
    this.checksums = checksums;
    this.copies = copies;
    written = Ledger.read(staging.written());
    ours = Ledger.read(staging.ours());
    replaced = staging.replaced().resolve("" + Disk.children(staging.replaced()).size());
  }

  /** Makes the renames. */
  void run() throws IOException {
    dropStrays(staging.fresh(), "");
    List<String> files = new ArrayList<>(staging.files());
    for (String name : author.renewedFolders()) {
      if (Disk.isFolder(staged(name)) && planFolder(name)) {
        files.removeIf(file -> file.startsWith(name + "/"));
      }
    }
    for (String file : files) {
      planFile(file);
    }
    renames.run();
  }

  /** Takes back the renames of a {@link #run} that failed, and gives the switch up. */
  void undo() throws IOException {
    renames.undo();
    clearReplaced();
    staging.unmark(author);
  }

  /** Records the new files, and clears the old ones away. */
  void conclude() throws IOException {
    // A new course is the user's from the start.
    if (author != Author.INIT) {
      record();
    }
    clearReplaced();
    staging.unmark(author);
  }

  private void record() throws IOException {
    Path record = folder.resolve(Ledger.FILE);
    Ledger ledger = Ledger.read(record);
    ledger.putAll(ours);
    ledger.retain(file -> !written.files().contains(file) && isThere(file));
    ledger.putAll(written);
    Path next = staging.path().resolve("record");
    ledger.write(next);
    try {
      Disk.rename(next, record);
    } catch (IOException e) {
      // In a shared folder it may be another user's. The cost is a needless copy next time.
    }
  }

  private boolean isThere(String file) {
    return new File(folder.toFile(), file).isFile();
  }

  /** An earlier attempt may have linked the user's files in among the staged ones. */
  private void dropStrays(Path staged, String prefix) throws IOException {
    for (Path child : Disk.children(staged)) {
      String name = prefix + Disk.name(child);
      if (written.files().contains(name)) {
        continue;
      } else if (written.files().stream().anyMatch(file -> file.startsWith(name + "/"))) {
        dropStrays(child, name + "/");
      } else {
        Disk.remove(child);
      }
    }
  }

  /**
   * Plans to exchange a whole folder in two renames, with the user's files in both. Where they
   * cannot be in both, they stay put, and false says that the new files must go in one by one.
   */
  private boolean planFolder(String name) throws IOException {
    Path target = folder.resolve(name);
    Path begun = staging.path().resolve("one-by-one-" + name);
    if (!Disk.isFolder(target)) {
      planFile(name);
      return true;
    } else if (!Disk.exists(begun) && linkUsersFiles(name)) {
      Disk.copyPermissions(target, staged(name));
      renames.replace(staged(name), target, replaced.resolve(name));
      return true;
    }
    Files.write(begun, new byte[0]);
    for (Path child : Disk.children(target)) {
      String file = name + "/" + Disk.name(child);
      if (!written.files().contains(file) && isOurs(file, child)) {
        renames.move(child, replaced.resolve(file));
      }
    }
    return false;
  }

  private boolean linkUsersFiles(String name) throws IOException {
    for (Path child : Disk.children(folder.resolve(name))) {
      String file = name + "/" + Disk.name(child);
      if (isOurs(file, child)) {
        continue;
      }
      Path link = staged(name).resolve(child.getFileName());
      if (written.files().contains(file)) {
        String copy = copies.place(file, child);
        copies.add(file, copy);
        if (Disk.exists(folder.resolve(copy))) {
          continue;
        }
        link = staged(copy);
      }
      if (!mirror(child, link)) {
        return false;
      }
    }
    return true;
  }

  private static boolean mirror(Path source, Path link) {
    if (!Disk.isFolder(source)) {
      return Disk.link(source, link);
    }
    try {
      Files.copy(source, link, StandardCopyOption.COPY_ATTRIBUTES, LinkOption.NOFOLLOW_LINKS);
      return Disk.children(source).stream()
          .allMatch(child -> mirror(child, link.resolve(child.getFileName())));
    } catch (IOException e) {
      return false;
    }
  }

  private void planFile(String file) throws IOException {
    Path target = folder.resolve(file);
    if (!Disk.exists(target)) {
      renames.move(staged(file), target);
      return;
    }
    Path backup = replaced.resolve(file);
    if (!isOurs(file, target)) {
      String copy = copies.place(file, target);
      copies.add(file, copy);
      backup = Disk.exists(folder.resolve(copy)) ? backup : folder.resolve(copy);
    }
    if (Disk.isFile(target) && Disk.isFile(staged(file)) && !Files.isExecutable(staged(file))) {
      Disk.copyPermissions(target, staged(file));
    }
    renames.replace(staged(file), target, backup);
  }

  private boolean isOurs(String file, Path content) {
    return ours.files().contains(file) && ours.lists(file, checksums.of(content))
        || written.files().contains(file) && written.lists(file, checksums.of(content));
  }

  private Path staged(String file) {
    return staging.fresh().resolve(file);
  }

  private void clearReplaced() throws IOException {
    for (Path attempt : Disk.children(staging.replaced())) {
      for (Path child : Disk.children(attempt)) {
        clear(child, Disk.name(child), folder.resolve(child.getFileName()));
      }
      Files.delete(attempt);
    }
    Files.deleteIfExists(staging.replaced());
  }

  /** Looks at each file again, for one may have been added or saved since the plan was made. */
  private void clear(Path old, String file, Path home) throws IOException {
    if (Disk.isFolder(old) && Disk.isFolder(home)) {
      for (Path child : Disk.children(old)) {
        clear(child, file + "/" + Disk.name(child), home.resolve(child.getFileName()));
      }
      Files.delete(old);
    } else if (isOurs(file, old) || isLinked(old, home) || checksums.alike(old, home)) {
      Files.delete(old);
    } else if (!Disk.exists(home)) {
      Disk.rename(old, home);
    } else {
      String copy = copies.place(file, old);
      copies.add(file, copy);
      if (Disk.exists(folder.resolve(copy))) {
        Files.delete(old);
      } else {
        Disk.rename(old, folder.resolve(copy));
      }
    }
  }

  private static boolean isLinked(Path one, Path other) throws IOException {
    return Disk.isFile(one) && Disk.isFile(other) && Files.isSameFile(one, other);
  }
}
