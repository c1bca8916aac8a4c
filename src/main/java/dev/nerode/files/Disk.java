package dev.nerode.files;

import dev.nerode.syntax.jvm.InputFiles;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Operations on files, none of which follows a link. */
final class Disk {
  /** Java gives no error number, so a full disk is known by what Unix and Windows say of it. */
  private static final Pattern FULL = Pattern.compile("no space left|not enough space|quota");

  private Disk() {}

  static boolean exists(Path path) {
    return Files.exists(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isFile(Path path) {
    return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS);
  }

  static boolean isFolder(Path path) {
    return Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS);
  }

  static String name(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** What a folder holds, in order; nothing if it is no folder. */
  static List<Path> children(Path folder) throws IOException {
    List<Path> children = new ArrayList<>();
    if (isFolder(folder)) {
      try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
        listing.forEach(children::add);
      } catch (DirectoryIteratorException e) {
        throw e.getCause();
      }
    }
    children.sort(null);
    return children;
  }

  static void createParent(Path path) throws IOException {
    Path parent = Objects.requireNonNull(path.getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
  }

  static void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Gives a plain file a second name. False where that cannot be done, as on FAT. */
  static boolean link(Path file, Path secondName) {
    try {
      return isFile(file) && Files.createLink(secondName, file) != null;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  /** So that what a user has made private stays private. False if the system will not have it. */
  static boolean copyPermissions(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    try {
      if (view != null && !view.readAttributes().permissions().equals(permissions(from))) {
        view.setPermissions(permissions(from));
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Removes as much as it can. Only for what a run has staged. */
  static void remove(Path path) {
    try {
      for (Path child : children(path)) {
        remove(child);
      }
      Files.deleteIfExists(path);
    } catch (IOException e) {
      // The next run tries again.
    }
  }

  /** {@code usual} is the start of a sentence of advice, which would not help on a full disk. */
  static String remedy(IOException e, String usual) {
    return FULL.matcher(InputFiles.cause(e)).find() ? "Free some space on the disk" : usual;
  }

  private static Set<PosixFilePermission> permissions(Path path) throws IOException {
    return Files.getPosixFilePermissions(path, LinkOption.NOFOLLOW_LINKS);
  }
}
