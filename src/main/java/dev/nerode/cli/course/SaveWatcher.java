package dev.nerode.cli.course;

import dev.nerode.syntax.jvm.InputFiles;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Waits for files to be saved. It polls, since Java's watch service takes seconds on macOS and
 * misses changes on network drives.
 */
final class SaveWatcher {
  private static final int POLL_MILLISECONDS = 200;
  private static final int DEEPEST = 8;

  private final List<Path> roots;
  private Map<Path, String> seen;

  /** Watches files and folders, but not the hidden files in them, from now on. */
  SaveWatcher(List<Path> roots) {
    this.roots = roots;
    seen = look();
  }

  /** Returns when a file has been changed, added or removed, and the writing has stopped. */
  void awaitSave() throws InterruptedException {
    Map<Path, String> before;
    Map<Path, String> now = seen;
    do {
      Thread.sleep(POLL_MILLISECONDS);
      before = now;
      now = look();
    } while (now.equals(seen) || !now.equals(before));
    seen = now;
  }

  private Map<Path, String> look() {
    Map<Path, String> stamps = new HashMap<>();
    for (Path root : roots) {
      try {
        Files.walkFileTree(
            root, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, new Stamper(root, stamps));
      } catch (IOException e) {
        stamps.put(root, InputFiles.cause(e));
      }
    }
    return stamps;
  }

  private static final class Stamper extends SimpleFileVisitor<Path> {
    private final Path root;
    private final Map<Path, String> stamps;

    Stamper(Path root, Map<Path, String> stamps) {
      this.root = root;
      this.stamps = stamps;
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
      return isHidden(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
      if (!isHidden(file)) {
        stamps.put(file, attributes.lastModifiedTime() + " " + attributes.size());
      }
      return FileVisitResult.CONTINUE;
    }

    /** Editors save by replacing a file, so one may be gone for a moment. */
    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
      return FileVisitResult.CONTINUE;
    }

    private boolean isHidden(Path path) {
      return !path.equals(root) && String.valueOf(path.getFileName()).startsWith(".");
    }
  }
}
