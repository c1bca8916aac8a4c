package dev.nerode.bank.jvm;

import dev.nerode.diagnostic.Diagnostic;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the courses in which Bean Validation found nothing, since setting it up is half the
 * time of a short command. A course is known by its whole text, in a folder that the launcher keeps
 * for this very jar. With no such folder, or one that cannot be used, nothing is remembered.
 */
public final class SoundCourses {
  /** Those of the launcher's start-up cache. */
  public static final SoundCourses CACHED = new SoundCourses(System.getProperty("nerode.cache"));

  /** Courses that fall in the same slot replace each other, which bounds the folder. */
  private static final int SLOTS = 32;

  private final @Nullable String folder;

  SoundCourses(@Nullable String folder) {
    this.folder = folder;
  }

  /** Whether there is a folder to remember in. */
  public boolean isKept() {
    return folder != null;
  }

  /** What {@code validation} finds, which is not run if it once found nothing in this very text. */
  List<Diagnostic> faults(String text, Supplier<List<Diagnostic>> validation) {
    if (folder == null) {
      return validation.get();
    }
    byte[] content = text.getBytes(StandardCharsets.UTF_8);
    Path slot = Path.of(folder, "sound-" + Math.floorMod(text.hashCode(), SLOTS));
    try {
      if (Files.exists(slot) && Arrays.equals(Files.readAllBytes(slot), content)) {
        return List.of();
      }
    } catch (IOException e) {
      return validation.get();
    }
    List<Diagnostic> faults = validation.get();
    try {
      if (faults.isEmpty()) {
        // A course may hold solutions, and only its owner can read a temporary file.
        Files.move(
            Files.write(Files.createTempFile(Path.of(folder), "sound", null), content),
            slot,
            StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      // The next run validates again.
    }
    return faults;
  }
}
