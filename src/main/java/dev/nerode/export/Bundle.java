package dev.nerode.export;

import dev.nerode.files.Author;
import dev.nerode.files.Destination;
import dev.nerode.files.OutputFiles;
import dev.nerode.files.OutputFolder;
import dev.nerode.publish.PackFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/**
 * Files by relative path, to be written as a folder or as a zip. The same files give the same zip.
 */
public final class Bundle {
  static final LocalDateTime ZIP_TIME = LocalDateTime.of(2020, 1, 1, 0, 0);
  private static final int FILE_MODE = 0100644;
  private static final int SCRIPT_MODE = 0100755;

  private final Map<String, byte[]> files = new LinkedHashMap<>();

  Bundle() {}

  Bundle add(String path, byte[] content) {
    files.put(path, content);
    return this;
  }

  Bundle add(String path, String text) {
    return add(path, text.getBytes(StandardCharsets.UTF_8));
  }

  /** The paths that something in the folder already has. */
  List<String> existingIn(OutputFolder folder) {
    return files.keySet().stream().filter(folder::has).toList();
  }

  /** Writes the files into a folder. If they are {@code sealed}, no open pack may stay there. */
  public void writeFolder(Destination destination, boolean sealed) {
    try (OutputFolder folder = OutputFolder.open(destination, Author.EXPORT)) {
      folder.ownership().recognise(file -> UnrecordedPackage.isOurs(folder.placed(file)));
      stage(folder);
      if (sealed) {
        PackFiles.refuseOpenCopies(folder, files.keySet());
      }
      folder.commit();
    }
  }

  /** Writes the files, for the caller to commit. */
  void stage(OutputFolder folder) {
    files.forEach(
        (path, content) -> {
          folder.writeBytes(path, content);
          if (isScript(content)) {
            makeExecutable(folder.staged(path), folder.destination().nameOf(path));
          }
        });
  }

  /** Writes the files at the root of a zip. */
  public void writeZip(Destination file) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : files.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(member.getKey());
        entry.setTime(ZIP_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
        entry.setUnixMode(isScript(member.getValue()) ? SCRIPT_MODE : FILE_MODE);
        // A jar is compressed already.
        boolean isJar = member.getKey().endsWith(".jar");
        zip.setLevel(isJar ? Deflater.NO_COMPRESSION : Deflater.DEFAULT_COMPRESSION);
        zip.putArchiveEntry(entry);
        zip.write(member.getValue());
        zip.closeArchiveEntry();
      }
    } catch (IOException e) {
      throw OutputFiles.fault(file.name(), e);
    }
    OutputFiles.write(file, Author.EXPORT, bytes.toByteArray(), UnrecordedPackage::isOurZip);
  }

  private static boolean isScript(byte[] content) {
    return content.length > 1 && content[0] == '#' && content[1] == '!';
  }

  private static void makeExecutable(Path file, String name) {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    try {
      if (posix != null) {
        posix.setPermissions(PosixFilePermissions.fromString("rwxr-xr-x"));
      }
    } catch (IOException e) {
      throw OutputFiles.fault(name, e);
    }
  }
}
