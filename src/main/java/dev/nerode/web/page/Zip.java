package dev.nerode.web.page;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.CRC32;

/** Writes a zip with no compression and no dates, so that the same answers give the same bytes. */
final class Zip {
  private static final int VERSION = 20;
  private static final int UTF8_NAMES = 0x800;
  private static final int FIRST_OF_JANUARY_1980 = 0x21;

  private Zip() {}

  static byte[] of(Map<String, byte[]> files) {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    ByteArrayOutputStream directory = new ByteArrayOutputStream();
    files.forEach(
        (path, content) -> {
          byte[] name = path.getBytes(StandardCharsets.UTF_8);
          write(directory, 4, 0x02014b50);
          write(directory, 2, VERSION);
          describe(directory, name, content);
          // No comment, the first disk, and no attributes of either kind.
          write(directory, 2, 0, 0, 0, 0, 0);
          write(directory, 4, zip.size());
          directory.write(name, 0, name.length);

          write(zip, 4, 0x04034b50);
          describe(zip, name, content);
          zip.write(name, 0, name.length);
          zip.write(content, 0, content.length);
        });
    int start = zip.size();
    zip.write(directory.toByteArray(), 0, directory.size());
    write(zip, 4, 0x06054b50);
    write(zip, 2, 0, 0, files.size(), files.size());
    write(zip, 4, directory.size(), start);
    write(zip, 2, 0);
    return zip.toByteArray();
  }

  /** The fields that a file's own header and its entry in the directory share. */
  private static void describe(ByteArrayOutputStream out, byte[] name, byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content, 0, content.length);
    write(out, 2, VERSION, UTF8_NAMES, 0, 0, FIRST_OF_JANUARY_1980);
    write(out, 4, (int) checksum.getValue(), content.length, content.length);
    write(out, 2, name.length, 0);
  }

  /** Writes numbers of {@code width} bytes, the lowest byte first. */
  private static void write(ByteArrayOutputStream out, int width, int... numbers) {
    for (int number : numbers) {
      for (int shift = 0; shift < 8 * width; shift += 8) {
        out.write(number >>> shift & 0xFF);
      }
    }
  }
}
