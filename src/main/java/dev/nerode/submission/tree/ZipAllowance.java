package dev.nerode.submission.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.English;

/** What is left of the limits for one zip and the zips inside it. */
final class ZipAllowance {
  /** The most zips inside one another, a student's own being the first. */
  static final int MAX_DEPTH = 3;

  /** The most bytes of a zip inside a zip, which is held in memory. */
  static final int MAX_INNER_BYTES = 48 << 20;

  /** Room for an entry's name and header in a zip's table of contents. */
  private static final int BYTES_PER_ENTRY = 200;

  private final int maxEntries;
  private final long maxBytes;
  private int entries;
  private long bytes;

  private ZipAllowance(int maxEntries, long maxBytes) {
    this.maxEntries = maxEntries;
    this.maxBytes = maxBytes;
  }

  static ZipAllowance forClass() {
    return new ZipAllowance(200_000, 16L << 30);
  }

  static ZipAllowance forStudent() {
    return new ZipAllowance(10_000, 256L << 20);
  }

  long maxTableBytes() {
    return (long) maxEntries * BYTES_PER_ENTRY;
  }

  /** Counts an entry of which at most {@code inflated} bytes will be read. */
  void spend(long inflated) {
    bytes += inflated;
    if (++entries > maxEntries) {
      throw tooManyEntries();
    } else if (bytes > maxBytes) {
      throw limit("unpacks to more than " + English.grouped(maxBytes >> 20) + " MB");
    }
  }

  InputException tooManyEntries() {
    return limit("holds more than " + English.grouped(maxEntries) + " files");
  }

  static InputException tooDeep() {
    return limit("lies inside " + English.number(MAX_DEPTH) + " others");
  }

  static InputException tooLargeInside() {
    return limit("is inside another and larger than " + (MAX_INNER_BYTES >> 20) + " MB");
  }

  static InputException tooLarge(long size) {
    return InputException.limit(
        "The file unpacks to %s MB, and none over %s MB is read. Check that it is the right file."
            .formatted(English.grouped(((size - 1) >> 20) + 1), InputFiles.MAX_BYTES >> 20));
  }

  private static InputException limit(String excess) {
    return InputException.limit(
        "The zip " + excess + ", so it was not opened. Take the answers out of it.");
  }
}
