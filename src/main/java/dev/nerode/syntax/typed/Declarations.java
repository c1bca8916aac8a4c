package dev.nerode.syntax.typed;

import dev.nerode.syntax.Sketch;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Applies lines such as "Start: q0" and "Σ = {0, 1}" to a sketch that has all its states. */
record Declarations(Sketch sketch, StateNamer names, Marks marks, Alphabet symbols) {
  /** Applies a declaration, unless its value is prose. */
  boolean apply(Declaration said) {
    List<String> members =
        names.of(said.value()).isEmpty()
            ? withoutConjunction(said.members())
            : List.of(said.value());
    List<String> unknown = members.stream().filter(member -> names.of(member).isEmpty()).toList();
    if (said.isDescription()) {
      return false;
    } else if (said.part() == Part.ALPHABET) {
      List<String> listed = said.members();
      boolean isProse =
          !NameSets.isBracketed(said.value())
              && listed.stream()
                  .anyMatch(
                      word ->
                          Words.isProse(word)
                              && !symbols.contains(word)
                              && !Notation.EMPTY_WORD_SPELLINGS.contains(word))
              && listed.size() > 1;
      sketch.declare(isProse ? List.of() : listed, said.place());
      return !isProse;
    } else if (said.part() == Part.STATES) {
      members.forEach(
          member -> marks.markAsTyped(names.of(member), MarkedName.of(member), said.place()));
      return unknown.isEmpty();
    }
    boolean isProse =
        !unknown.isEmpty()
            && (said.force() == Declaration.Force.LOOSE
                || Words.speakOfMarks(String.join(" ", unknown))
                || (members.size() > 1 && unknown.stream().anyMatch(Words::isProse))
                || unknown.stream().allMatch(member -> TypedSymbols.isWord(member, symbols))
                || said.value().equals("Q"));
    if (!isProse) {
      marks.declare(
          said,
          members.stream()
              .map(member -> names.of(member).isEmpty() ? member : names.of(member))
              .toList());
    }
    return !isProse;
  }

  /** The y of "p y q" is a state, if there is one of that name. */
  private List<String> withoutConjunction(List<String> members) {
    List<String> kept = new ArrayList<>(members);
    int at = kept.size() - 2;
    if (at > 0
        && List.of("y", "e", "et", "und", "и", "ve", "dan").contains(kept.get(at))
        && names.of(kept.get(at)).isEmpty()) {
      kept.remove(at);
    }
    return kept;
  }
}
