package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One part of an automaton, as a file gives it: "Start: q0", "F = {q1, q2}".
 *
 * @param line the key and the value
 * @param force how far its value is to be taken at its word
 */
public record Declaration(Part part, String value, Place place, Line line, Force force) {
  /** What it means if the value names no state. */
  public enum Force {
    /** A fault of the file. */
    FIRM,
    /** The line is about something else, such as another exercise in the same document. */
    LOOSE,
    /** Nothing: it is a textbook's letter, as in (Q, Σ, δ, q0, F). */
    GENERIC
  }

  private static final List<String> CONJUNCTIONS = List.of("and", "&", "only", "or");

  /** The declaration with which a line begins, if there is one. */
  public static Optional<Declaration> on(Line line) {
    return Key.first(line.text(), 0, Map.of())
        .filter(key -> key.from() == 0)
        .map(key -> key.declarations(line, key.endOfValue(line.text(), Map.of())).get(0));
  }

  /** What the value lists, with the marks and remarks that stand beside each name. */
  public List<String> members() {
    List<String> members = new ArrayList<>();
    for (String member : NameSets.members(value)) {
      int last = members.size() - 1;
      boolean isRemark =
          last >= 0 && MarkedName.of("x " + member).name().equals("x") && member.startsWith("(");
      if (isRemark) {
        members.set(last, members.get(last) + " " + member);
      } else if (part == Part.ALPHABET && (NameSets.isBracketed(value) || !member.equals("and"))) {
        members.add(Separator.unquoted(member));
      } else if (last < 0 || !CONJUNCTIONS.contains(member)) {
        members.add(member);
      }
    }
    return members;
  }

  /** Whether the value leaves some of its members out, or says in words which they are. */
  boolean isDescription() {
    return Words.hasEllipsis(value) || value.contains(" | ") || value.contains("×");
  }

  boolean generic() {
    return force == Force.GENERIC;
  }

  Declaration loosely() {
    return generic() ? this : new Declaration(part, value, place, line, Force.LOOSE);
  }
}
