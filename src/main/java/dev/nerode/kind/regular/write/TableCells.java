package dev.nerode.kind.regular.write;

import dev.nerode.graph.Drawing;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.syntax.write.TableWriter;
import dev.nerode.syntax.write.WritableNames;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The cells of an automaton's table, such that it reads back. */
final class TableCells {
  private TableCells() {}

  /** Takes an automaton whose arrows each read at most one symbol. */
  public static TableWriter of(FiniteAutomaton drawing) {
    List<List<String>> rows = new ArrayList<>();
    boolean deterministic = drawing.isDeterministic();
    // In an NFA's cell, {p,q} must not be both a state and two states.
    boolean setsFit =
        deterministic || drawing.states().stream().allMatch(state -> isFlatSet(state.name()));
    List<String> names =
        WritableNames.of(
            drawing,
            name ->
                (WritableNames.isWord(name) || (setsFit && isSet(name)))
                    && !Words.speakOfStates(name)
                    && !List.of("is", "are").contains(name)
                    && MarkedName.of(name).equals(new MarkedName(name, false, false)));
    String none =
        names.stream().anyMatch(name -> NameSets.members(name).isEmpty())
            ? "–"
            : Notation.EMPTY_SET;
    List<String> columns = Symbols.columns(drawing);
    List<String> header = new ArrayList<>(List.of("δ"));
    columns.forEach(label -> header.add(heading(label, drawing.alphabet())));
    rows.add(header);
    List<List<Arrow>> leaving = drawing.arrowsByState();
    for (int index = 0; index < drawing.size(); index++) {
      Drawing.State state = drawing.states().get(index);
      List<String> row = new ArrayList<>();
      row.add((state.start() ? "→" : "") + (state.accepting() ? "*" : "") + names.get(index));
      Map<String, List<Integer>> targets = Symbols.targets(leaving.get(index));
      for (String label : columns) {
        List<String> to = targets.getOrDefault(label, List.of()).stream().map(names::get).toList();
        row.add(to.isEmpty() ? none : deterministic ? to.get(0) : Notation.set(to));
      }
      rows.add(row);
    }
    return new TableWriter(Symbols.declaration(drawing.alphabet()), rows);
  }

  /** Any character but a letter or digit is quoted, so that it is neither a sign nor a formula. */
  private static String heading(String label, Alphabet alphabet) {
    if (label.isEmpty()) {
      return Symbols.emptyWord(alphabet);
    }
    return Symbols.isPlain(label) || Alphabet.isName(label) ? label : "'" + label + "'";
  }

  private static boolean isSet(String name) {
    return name.equals(Notation.EMPTY_SET)
        || (NameSets.isBracketed(name)
            && name.chars()
                .allMatch(c -> Character.isLetterOrDigit(c) || "{}[](),_∅".indexOf(c) >= 0));
  }

  private static boolean isFlatSet(String name) {
    return isSet(name) && NameSets.members(name).stream().allMatch(WritableNames::isWord);
  }
}
