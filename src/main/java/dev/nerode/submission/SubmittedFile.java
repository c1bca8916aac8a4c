package dev.nerode.submission;

import dev.nerode.diagnostic.InputException;
import dev.nerode.submission.name.FileNames;
import dev.nerode.submission.name.NameParts;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file that a student handed in. It is read on demand, from any thread. */
public final class SubmittedFile {
  private static final Pattern REPEAT = Pattern.compile("(?<=.)-[1-9]\\d?$");

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");

  private final String path;
  private final String ownPath;
  private final Supplier<byte[]> content;

  /** Whether the platform adds "-1" to the name of an upload that is repeated. */
  private final boolean numbersRepeats;

  public SubmittedFile(String path, String ownPath, Supplier<byte[]> content) {
    this(path, ownPath, content, false);
  }

  public SubmittedFile(
      String path, String ownPath, Supplier<byte[]> content, boolean numbersRepeats) {
    this.numbersRepeats = numbersRepeats;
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

  /** The numbered exercise in its name, in one spelling, whether or not it is set; or "". */
  public String numbering() {
    return new NameParts(FileNames.stem(name())).numbering();
  }

  /** The words and numbers of {@link #ownPath}, but for its extension, in lower case. */
  public Stream<String> words() {
    String path = ownPath.substring(0, ownPath.length() - name().length()) + FileNames.stem(name());
    return WORD.matcher(path).results().map(word -> word.group().toLowerCase(Locale.ROOT));
  }

  /** The number that ends the name, if the platform may have added it for a repeated upload. */
  public Optional<String> repeat() {
    Matcher mark = REPEAT.matcher(FileNames.stem(ownPath.split("/", 2)[0]));
    return numbersRepeats && mark.find()
        ? Optional.of(mark.group().substring(1))
        : Optional.empty();
  }

  /** This file as it was called before it, or its zip, was marked as a second copy, if it was. */
  public Optional<SubmittedFile> original() {
    String[] segments = ownPath.split("/");
    for (int i = 0; i < segments.length; i++) {
      String stem = FileNames.stem(segments[i]);
      String plain = NameParts.withoutCopyMark(stem);
      if (i == 0 && numbersRepeats && plain.equals(stem)) {
        plain = REPEAT.matcher(stem).replaceFirst("");
      }
      segments[i] = plain + segments[i].substring(stem.length());
    }
    String own = String.join("/", segments);
    if (own.equals(ownPath) || own.isEmpty()) {
      return Optional.empty();
    }
    String whole =
        path.endsWith(ownPath) ? path.substring(0, path.length() - ownPath.length()) + own : path;
    return Optional.of(new SubmittedFile(whole, own, content, numbersRepeats));
  }

  /** The student's name for the file, or else the platform's. */
  public String nameForPatterns() {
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
