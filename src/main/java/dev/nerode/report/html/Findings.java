package dev.nerode.report.html;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An answer beside what was found in it.
 *
 * @param picture null where there is no answer to show
 * @param explanation the reason for the score, or null
 */
public record Findings(
    @Nullable Picture picture,
    List<Word> wronglyAccepted,
    List<Word> wronglyRejected,
    @Nullable Prose explanation,
    List<Prose> hints,
    List<Remark> remarks) {
  /**
   * A finding about the file.
   *
   * @param excerpt the line that it is about, over a mark at the place; or ""
   */
  public record Remark(Prose message, String excerpt) {
    static Remark of(Diagnostic finding) {
      return new Remark(
          Prose.of(finding), Prose.printableLines(String.join("\n", finding.place().excerpt())));
    }
  }

  /**
   * A counterexample.
   *
   * @param path its way through the drawing in words, or ""
   * @param steps see {@link Walk#json}; null if it cannot be stepped through
   */
  public record Word(String word, String path, @Nullable String steps) {
    /** The word as it is printed. */
    public String shown() {
      return Notation.printable(Notation.shortened(Notation.word(word)));
    }
  }

  /** Whether there is nothing to say beside the picture. */
  public boolean isSilent() {
    return explanation == null
        && Stream.of(wronglyAccepted, wronglyRejected, hints, remarks).allMatch(List::isEmpty);
  }

  /** Whether the page needs the script that steps through words and enlarges diagrams. */
  boolean isInteractive() {
    return picture != null && (picture.wide() || picture.names() != null);
  }
}
