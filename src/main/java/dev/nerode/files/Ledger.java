package dev.nerode.files;

import dev.nerode.text.English;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A record of files that Nerode wrote, by their paths from one folder, with {@code /}. */
final class Ledger {
  /** The record's name in the folder that it describes. */
  static final String FILE = ".nerode-written";

  private static final String HEADING =
      "# What Nerode wrote here, so that it never replaces a file of yours. Version 1.\n";

  private record Entry(String author, String checksum) {}

  private final Map<String, Entry> entries = new TreeMap<>();

  /**
   * A record that is missing, or closed to us, is empty, and a damaged line is left out: its file
   * is then the user's.
   */
  static Ledger read(Path file) throws IOException {
    Ledger ledger = new Ledger();
    if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.isReadable(file)) {
      new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(" ", 3))
          .filter(fields -> fields.length == 3 && !fields[0].startsWith("#"))
          .forEach(fields -> ledger.entries.put(fields[2], new Entry(fields[0], fields[1])));
    }
    return ledger;
  }

  void write(Path file) throws IOException {
    StringBuilder text = new StringBuilder(HEADING);
    entries.forEach(
        (path, entry) -> text.append(entry.author + " " + entry.checksum + " " + path + "\n"));
    Files.write(file, text.toString().getBytes(StandardCharsets.UTF_8));
  }

  Set<String> files() {
    return entries.keySet();
  }

  void put(String file, Author author, String checksum) {
    entries.put(file, new Entry(English.keyword(author), checksum));
  }

  void putAll(Ledger other) {
    entries.putAll(other.entries);
  }

  void retain(Predicate<String> files) {
    entries.keySet().removeIf(files.negate());
  }

  /** Whether the file is listed with this checksum. */
  boolean lists(String file, Optional<String> checksum) {
    Entry entry = entries.get(file);
    return entry != null && checksum.filter(entry.checksum::equals).isPresent();
  }

  /** The part that one command wrote. */
  Ledger of(Author author) {
    Ledger part = new Ledger();
    String keyword = English.keyword(author);
    part.putAll(this);
    part.entries.values().removeIf(entry -> !entry.author.equals(keyword));
    return part;
  }
}
