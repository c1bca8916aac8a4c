package dev.nerode.syntax.jvm;

import dev.nerode.diagnostic.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;

/** Reads the files that a user names, with a message for whatever can go wrong. */
public final class InputFiles {
  /** The most bytes of one file. */
  public static final int MAX_BYTES = 4 << 20;

  private InputFiles() {}

  /** The file's bytes. A fault does not name the file: the caller knows how the user spelled it. */
  public static byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("not-a-file", "This is a folder. Name a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in);
    } catch (IOException e) {
      throw new InputException(
          "cannot-read",
          "The file cannot be read: " + cause(e) + ". Check its name and permissions.");
    }
  }

  /** The stream's bytes, up to {@link #MAX_BYTES}. */
  public static byte[] read(InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw InputException.limit(
          "The file is larger than "
              + (MAX_BYTES >> 20)
              + " MB, far more than any automaton needs. Check that it is the right file.");
    }
    return bytes;
  }

  /** Why a file operation failed, as a clause with no path in it. */
  public static String cause(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (e instanceof java.nio.file.FileAlreadyExistsException) {
      return "a file is in the way";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? "the system gives no reason" : reason.toLowerCase(Locale.ROOT);
  }
}
