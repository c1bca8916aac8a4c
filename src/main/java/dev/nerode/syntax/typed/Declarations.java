package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Sketch;
import java.util.List;
import java.util.Optional;

/** Applies lines such as "Start: q0" and "F = {q1}" to a sketch whose states have typed names. */
public final class Declarations {
  private Declarations() {}

  public static List<Declaration> in(List<Line> lines) {
    return lines.stream().map(Declaration::on).flatMap(Optional::stream).toList();
  }

  /** Adds the declared states that are still missing. */
  public static void addStates(List<Declaration> declarations, TypedNames names) {
    for (Declaration declaration : declarations) {
      if (declaration.part() == Part.STATES) {
        NameSets.members(declaration.value()).forEach(names::mention);
      }
    }
  }

  /** Declares the alphabet, and marks the start and accepting states. */
  public static void apply(List<Declaration> declarations, TypedNames names, Sketch sketch) {
    for (Declaration declaration : declarations) {
      Place place = declaration.place();
      switch (declaration.part()) {
        case START -> names.in(declaration.value()).forEach(id -> sketch.markStart(id, place));
        case ACCEPT -> names.in(declaration.value()).forEach(id -> sketch.markAccepting(id, place));
        case ALPHABET -> sketch.declare(NameSets.members(declaration.value()), place);
        default -> {}
      }
    }
  }
}
