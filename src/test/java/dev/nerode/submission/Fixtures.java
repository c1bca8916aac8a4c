package dev.nerode.submission;

import dev.nerode.submission.download.Download;
import dev.nerode.submission.match.FileMatcher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds downloads for tests. */
public final class Fixtures {
  private Fixtures() {}

  /** Files from names and contents in turn; a content is a text or bytes. */
  public static Map<String, byte[]> files(Object... namesAndContents) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < namesAndContents.length; i += 2) {
      Object content = namesAndContents[i + 1];
      files.put(
          (String) namesAndContents[i],
          content instanceof byte[] bytes
              ? bytes
              : content.toString().getBytes(StandardCharsets.UTF_8));
    }
    return files;
  }

  /** Files that each hold their own name. */
  public static Map<String, byte[]> named(String... names) {
    return files(Arrays.stream(names).flatMap(name -> Stream.of(name, name)).toArray());
  }

  /** The files as a zip. */
  public static byte[] zip(Map<String, byte[]> files) {
    return zip(files, StandardCharsets.UTF_8);
  }

  public static byte[] zip(Map<String, byte[]> files, java.nio.charset.Charset names) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Writes the files into a folder, and returns it. A name that ends in "/" is a folder. */
  public static Path write(Path folder, Map<String, byte[]> files) {
    try {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path path = folder.resolve(file.getKey());
        if (file.getKey().endsWith("/")) {
          Files.createDirectories(path);
        } else {
          Files.createDirectories(path.getParent());
          Files.write(path, file.getValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder;
  }

  public static FileMatcher matcher(String... ids) {
    return new FileMatcher(
        Arrays.stream(ids).collect(Collectors.toMap(id -> id, id -> List.of())), List.of());
  }

  public static Download.Options options(String... ids) {
    return new Download.Options(matcher(ids), null, Set.of());
  }

  /** Each student's label, and their own paths in the attempt that counts. */
  public static List<String> listing(Download download) {
    return download.submissions().stream()
        .map(
            it ->
                it.student().label()
                    + ": "
                    + it.files().stream().map(SubmittedFile::ownPath).toList())
        .toList();
  }

  public static String text(SubmittedFile file) {
    return new String(file.read(), StandardCharsets.UTF_8);
  }
}
