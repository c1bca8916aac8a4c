package dev.nerode.submission;

import java.util.function.Supplier;

/** A file that a student handed in. It is read on demand, from any thread. */
public final class SubmittedFile {
  private final String path;
  private final String ownPath;
  private final Supplier<byte[]> content;

  SubmittedFile(String path, String ownPath, Supplier<byte[]> content) {
    this.path = path;
    this.ownPath = ownPath;
    this.content = content;
  }

  /** Where the file is, for reports: relative to the download, with "/", through any zip. */
  public String path() {
    return path;
  }

  /**
   * The path as the student made it, without what the platform added. It is "" where the student
   * chose no name, as for text typed into the platform.
   */
  public String ownPath() {
    return ownPath;
  }

  /** The student's own name for the file: the end of {@link #ownPath}. */
  public String name() {
    return ownPath.substring(ownPath.lastIndexOf('/') + 1);
  }

  /** The student's name for the file, or else the platform's. */
  String nameForPatterns() {
    return ownPath.isEmpty() ? path.substring(path.lastIndexOf('/') + 1) : name();
  }

  /**
   * The bytes, read anew at each call.
   *
   * @throws InputException for a link, a damaged zip, a limit and the like; it names no file
   */
  public byte[] read() {
    return content.get();
  }

  @Override
  public String toString() {
    return path;
  }
}
