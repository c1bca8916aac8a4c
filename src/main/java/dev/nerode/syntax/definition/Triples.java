package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.InputException;
import dev.nerode.syntax.table.Header;
import dev.nerode.syntax.table.LongTable;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Transitions typed as "q0 a q1" or "q0,a,q1", which look much like a table of two symbols. */
final class Triples {
  private Triples() {}

  /**
   * The lines with each triple as "q0,a -> q1", if all but the declarations are triples; else the
   * lines as they are. Unlike a table's header, the first triple starts with a state.
   */
  public static List<Line> asRules(List<Line> lines, @Nullable Alphabet alphabet) {
    return LongTable.asRules(lines).orElseGet(() -> withoutHeadings(lines, alphabet));
  }

  /** The rules in a set such as "{(p,a,q), ((q,b),q)}". */
  public static List<Line> inSet(Line set) {
    List<Line> rules = new ArrayList<>();
    for (String triple : NameSets.members(set.text())) {
      List<String> parts = new ArrayList<>(NameSets.members(triple));
      if (parts.size() == 2 && parts.get(0).startsWith("(")) {
        parts.addAll(0, NameSets.members(parts.remove(0)));
      }
      if (parts.size() != 3) {
        throw new InputException(
            "wrong-shape",
            Notation.quoted(triple) + " is not a transition. Write each as in (q0, a, q1).",
            set.place(0));
      }
      rules.add(
          new Line(set.number(), "(" + parts.get(0) + "," + parts.get(1) + ") = " + parts.get(2)));
    }
    return rules;
  }

  private static List<Line> withoutHeadings(List<Line> lines, @Nullable Alphabet alphabet) {
    List<Line> rules = new ArrayList<>();
    List<String> sources = new ArrayList<>();
    Set<String> reached = new HashSet<>();
    Set<String> symbols = new HashSet<>();
    for (Line line : lines) {
      Declaration declaration = Declaration.on(line).orElse(null);
      List<String> three = declaration == null ? NameSets.members(line.text()) : List.of();
      if (declaration != null) {
        rules.add(line);
        reached.add(declaration.part() == Part.START ? declaration.value() : "");
      } else if (three.size() == 3 && Header.isSymbol(three.get(1), alphabet)) {
        rules.add(
            new Line(line.number(), three.get(0) + "," + three.get(1) + " -> " + three.get(2)));
        sources.add(three.get(0));
        symbols.add(three.get(1));
        reached.add(three.get(2));
      } else {
        return lines;
      }
    }
    symbols.removeIf(symbol -> alphabet != null && alphabet.spells(symbol));
    boolean areTriples =
        !sources.isEmpty()
            && sources.size() < lines.size()
            && reached.contains(sources.get(0))
            && sources.stream().noneMatch(symbols::contains);
    return areTriples ? rules : lines;
  }
}
