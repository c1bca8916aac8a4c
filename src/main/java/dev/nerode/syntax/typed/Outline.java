package dev.nerode.syntax.typed;

import dev.nerode.syntax.plain.Line;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A file's plain lines, sorted for the readers of tables and definitions.
 *
 * @param declarations its parts, wherever their keys and values stand
 * @param body the other content, which may be rows, rules or prose
 * @param asides its headings and comments
 */
public record Outline(List<Declaration> declarations, List<Line> body, List<Line> asides) {
  public static Outline of(List<Line> lines) {
    return new Outliner(lines).outline();
  }

  /** What is left when a reader has used some lines of the body. */
  public Outline without(Collection<Line> used) {
    Set<Line> gone = new HashSet<>(used);
    return new Outline(
        declarations, body.stream().filter(line -> !gone.contains(line)).toList(), asides);
  }

  public List<Declaration> declarations(Part part) {
    return declarations.stream().filter(declaration -> declaration.part() == part).toList();
  }

  /** As it stands around a picture, which has names and an alphabet of its own. */
  public Outline asProse() {
    return new Outline(
        declarations.stream()
            .filter(said -> said.part() != Part.ALPHABET)
            .map(Declaration::loosely)
            .toList(),
        body,
        asides);
  }
}
