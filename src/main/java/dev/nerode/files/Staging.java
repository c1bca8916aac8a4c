package dev.nerode.files;

import dev.nerode.text.English;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The hidden folder in which one run prepares its files. It holds all that a later run needs to
 * finish the switch.
 */
record Staging(Path path) {
  static final String PREFIX = ".nerode-unfinished-";

  static Staging create(Path folder) throws IOException {
    String run = "run-" + ProcessHandle.current().pid() + "-" + System.currentTimeMillis();
    Staging staging = new Staging(Files.createDirectory(folder.resolve(PREFIX + run)));
    try {
      // What a killed run leaves may hold solutions or marks, and must not reach a repository.
      Files.writeString(staging.path.resolve(".gitignore"), "*\n");
      Files.createDirectory(staging.fresh());
    } catch (IOException e) {
      staging.discard();
      throw e;
    }
    return staging;
  }

  /** The new files, laid out as in the output folder. */
  Path fresh() {
    return path.resolve("new");
  }

  /** A folder for each attempt at the switch, with what it replaced. Never deleted unseen. */
  Path replaced() {
    return path.resolve("replaced");
  }

  /** The record of the new files. */
  Path written() {
    return path.resolve("written");
  }

  /** The record of the files in the output folder that may be replaced or deleted. */
  Path ours() {
    return path.resolve("ours");
  }

  /** The paths of the new files. */
  List<String> files() throws IOException {
    List<String> files = new ArrayList<>();
    collect(fresh(), "", files);
    return files;
  }

  /** From here on the switch is finished, by this run or the next. */
  void markReady(Author author) throws IOException {
    Files.createFile(mark(author));
  }

  /** The command whose files are all here, if they are. */
  Optional<Author> ready() {
    return Stream.of(Author.values()).filter(author -> Disk.isFile(mark(author))).findFirst();
  }

  void unmark(Author author) throws IOException {
    Files.delete(mark(author));
  }

  /** Removes the folder, unless a later run needs it. */
  void discard() {
    if (ready().isEmpty() && !Disk.exists(replaced())) {
      Disk.remove(path);
    }
  }

  private Path mark(Author author) {
    return path.resolve("ready-" + English.keyword(author));
  }

  private static void collect(Path folder, String prefix, List<String> files) throws IOException {
    for (Path child : Disk.children(folder)) {
      if (Disk.isFolder(child)) {
        collect(child, prefix + Disk.name(child) + "/", files);
      } else {
        files.add(prefix + Disk.name(child));
      }
    }
  }
}
