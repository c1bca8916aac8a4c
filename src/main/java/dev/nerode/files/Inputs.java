package dev.nerode.files;

import dev.nerode.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What a command reads. A file is known by its identity, so no spelling or link disguises it. */
public final class Inputs {
  /** Leads to the file that a shell has redirected, where the system has such a path. */
  public static final String STANDARD_INPUT = "/dev/stdin";

  private final Map<Object, String> roles = new HashMap<>();

  /** Adds a file or folder, with what it is to the user, as in "the roster". */
  public Inputs add(String role, Path path) {
    identity(path).ifPresent(identity -> roles.putIfAbsent(identity, role));
    return this;
  }

  /** Whether this is one of the inputs. */
  public boolean contains(Path path) {
    return identity(path).filter(roles::containsKey).isPresent();
  }

  /** Whether both paths lead to one file or folder. */
  public static boolean same(Path one, Path other) {
    return identity(one).filter(it -> identity(other).equals(Optional.of(it))).isPresent();
  }

  /** Whether a path leads to the folder, or to something at any depth in it. */
  public static boolean within(Path path, Path folder) {
    try {
      for (Path above = path.toRealPath(); above != null; above = above.getParent()) {
        if (same(above, folder)) {
          return true;
        }
      }
      return false;
    } catch (IOException e) {
      return false;
    }
  }

  /** Refuses an output, which messages call {@code name}, if it is one of the inputs. */
  void refuse(Path output, String name) {
    String role = identity(output).map(roles::get).orElse(null);
    if (role != null) {
      throw new InputException(
              "would-overwrite",
              "This file is "
                  + role
                  + ", and the output would overwrite it, so nothing was written. Move it, or"
                  + " write the output to another place.")
          .inFile(name);
    }
  }

  /** Windows has no file keys. There the real path settles links and letter case. */
  private static Optional<Object> identity(Path path) {
    try {
      Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
      return Optional.of(key != null ? key : path.toRealPath());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
