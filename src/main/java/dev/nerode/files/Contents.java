package dev.nerode.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Looks into a file that may be anybody's. One that cannot be read has no content. */
public final class Contents {
  private static final int MAX_BYTES = 16 << 20;

  private Contents() {}

  /** A plain file's text, up to 16 MB. */
  public static String text(Path file) {
    return part(file, 0, MAX_BYTES);
  }

  /** The text of a plain file's first bytes. */
  public static String head(Path file, int bytes) {
    return part(file, 0, bytes);
  }

  /** The text of a plain file's last bytes. */
  public static String tail(Path file, int bytes) {
    return part(file, Math.max(0, file.toFile().length() - bytes), bytes);
  }

  /** The names in a zip. */
  public static List<String> members(Path zip) {
    return entries(zip).stream().map(ZipEntry::getName).toList();
  }

  /** The time that all of a zip's members have. Ours have a fixed one, which an edit changes. */
  public static Optional<LocalDateTime> stamp(Path zip) {
    try {
      List<LocalDateTime> times =
          entries(zip).stream().map(ZipEntry::getTimeLocal).distinct().toList();
      return times.size() == 1 ? Optional.of(times.get(0)) : Optional.empty();
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private static List<? extends ZipEntry> entries(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      return zip.stream().toList();
    } catch (IOException | IllegalArgumentException e) {
      return List.of();
    }
  }

  private static String part(Path file, long from, int bytes) {
    if (!Disk.isFile(file)) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(from);
      return new String(in.readNBytes(bytes), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }
}
