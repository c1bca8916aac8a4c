package dev.nerode.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * Tells whether a file has been edited, by its length and two CRCs. Forgery is no concern here, and
 * under the launcher's compiler SHA-256 is too slow for a large class's pages.
 */
public final class Checksums {
  private final Map<List<Object>, String> known = new HashMap<>();
  private final byte[] buffer = new byte[1 << 16];

  Checksums() {}

  /** The checksum of some bytes. */
  public static String of(byte[] bytes) {
    try {
      return new Checksums().read(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Empty unless this is a plain file that can be read. It is read again only once it changes. */
  Optional<String> of(Path file) {
    try {
      BasicFileAttributes state =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (!state.isRegularFile()) {
        return Optional.empty();
      }
      Object identity = state.fileKey() != null ? state.fileKey() : file;
      List<Object> key = List.of(identity, state.size(), state.lastModifiedTime());
      if (!known.containsKey(key)) {
        try (InputStream in = Files.newInputStream(file)) {
          known.put(key, read(in));
        }
      }
      return Optional.ofNullable(known.get(key));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Whether both are plain files with one content. */
  boolean alike(Path one, Path other) {
    Optional<String> first = of(one);
    return first.isPresent() && first.equals(of(other));
  }

  private String read(InputStream in) throws IOException {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    long length = 0;
    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
      first.update(buffer, 0, count);
      second.update(buffer, 0, count);
      length += count;
    }
    return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue()) + "-" + length;
  }
}
