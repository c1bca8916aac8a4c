package dev.nerode.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Renames that are planned first and then made in a row, so that the row is over quickly. */
final class Renames {
  private interface Step {
    void run() throws IOException;
  }

  private final List<Step> steps = new ArrayList<>();
  private final Deque<Step> undoing = new ArrayDeque<>();

  /** Plans to move something to a free name. */
  void move(Path from, Path to) throws IOException {
    Disk.createParent(to);
    steps.add(() -> rename(from, to));
  }

  /**
   * Plans to put a file in another's place, and to keep the other as {@code backup}. Where there
   * are hard links, the name is never without a file.
   */
  void replace(Path staged, Path target, Path backup) throws IOException {
    Disk.createParent(backup);
    steps.add(
        () -> {
          if (!Disk.exists(target)) {
            rename(staged, target);
          } else if (Disk.isFile(staged) && Disk.link(target, backup)) {
            undoing.push(() -> restore(backup, target));
            rename(staged, target);
          } else {
            rename(target, backup);
            rename(staged, target);
          }
        });
  }

  void run() throws IOException {
    for (Step step : steps) {
      step.run();
    }
  }

  /** Takes back the renames that were made. */
  void undo() throws IOException {
    while (!undoing.isEmpty()) {
      undoing.pop().run();
    }
  }

  private void rename(Path from, Path to) throws IOException {
    Disk.rename(from, to);
    undoing.push(() -> Disk.rename(to, from));
  }

  private static void restore(Path backup, Path target) throws IOException {
    if (!Disk.exists(target)) {
      Disk.rename(backup, target);
    } else if (Files.isSameFile(backup, target)) {
      Disk.remove(backup);
    }
  }
}
