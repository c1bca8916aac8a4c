package dev.nerode.report.html;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A message about the class, said once however many files it is about.
 *
 * @param places each is "" if it names no file
 */
public record Notice(Prose message, List<String> places) {
  /** The notices in the order of their first appearance. */
  static List<Notice> grouped(Stream<Diagnostic> diagnostics) {
    Map<String, List<String>> places = new LinkedHashMap<>();
    diagnostics.forEach(
        notice ->
            places
                .computeIfAbsent(notice.message(), message -> new ArrayList<>())
                .add(Notation.printable(notice.place().toString())));
    List<Notice> notices = new ArrayList<>();
    places.forEach((message, where) -> notices.add(new Notice(new Prose(message), where)));
    return notices;
  }
}
