package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.table.Table;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Rule;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.TypedSymbols;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Transitions typed as three cells each, with or without headings such as "from, input, to". */
final class Triples {
  private static final int MOST_LINES_ABOVE = 100;
  private static final List<List<String>> HEADINGS =
      List.of(
          List.of(
              "from",
              "fromstate",
              "source",
              "src",
              "state",
              "currentstate",
              "presentstate",
              "current"),
          List.of("input", "symbol", "inputsymbol", "on", "read", "label", "letter", "char"),
          List.of(
              "to",
              "tostate",
              "target",
              "dest",
              "destination",
              "dst",
              "next",
              "nextstate",
              "nextstates",
              "newstate"));

  private Triples() {}

  /** The rules of a table with a row for each, if the outline has one. */
  static Optional<RuleList> in(Outline outline, @Nullable Alphabet alphabet) {
    List<Line> lines = outline.body();
    for (int at = 0; at < Math.min(lines.size(), MOST_LINES_ABOVE); at++) {
      for (Separator separator : Separator.values()) {
        List<Cell> cells =
            separator.cuts(lines.get(at)) ? separator.filled(lines.get(at)) : List.of();
        List<Integer> order = order(cells);
        if (!order.contains(-1)
            && cells.stream().noneMatch(cell -> TypedSymbols.isOne(cell.text(), alphabet))) {
          return Optional.of(underHeadings(outline, at, separator, order, cells.size()));
        }
      }
    }
    return withoutHeadings(outline, alphabet);
  }

  /** Where the source, the symbol and the target stand; -1 for one that is missing. */
  private static List<Integer> order(List<Cell> cells) {
    List<Integer> order = new ArrayList<>(List.of(-1, -1, -1));
    for (int i = 0; i < Math.min(cells.size(), 3); i++) {
      String heading = cells.get(i).text().replace("(s)", "");
      String folded = Node.Mapping.folded(heading.substring(0, (heading + "(").indexOf('(')));
      for (int role = 0; role < 3; role++) {
        if (HEADINGS.get(role).contains(folded)) {
          order.set(role, i);
        }
      }
    }
    return order;
  }

  private static RuleList underHeadings(
      Outline outline, int header, Separator separator, List<Integer> order, int width) {
    RuleList list = new RuleList(outline);
    list.use(outline.body().get(header));
    boolean below = false;
    String from = "";
    for (int at = 0; at < outline.body().size(); at++) {
      Line line = outline.body().get(at);
      Line row = outline.body().get(header).bullet().isEmpty() ? line.withBullet() : line;
      List<Cell> cells = separator.filled(row);
      boolean fits = cells.size() >= 3 && cells.size() <= width;
      below =
          at == header + 1
              || (below
                  && (!line.is(Line.Trait.OPENS_BLOCK) || (fits && Words.proseIn(row.text()) < 2)));
      Optional<Part> part = cells.size() > 1 ? Part.named(cells.get(0).text()) : Optional.empty();
      // Below the headings, "start,0,p" is a move from a state of that name.
      if (part.isPresent() && at != header && !(below && fits)) {
        list.declare(
            part.get(),
            cells.stream().skip(1).map(Cell::text).collect(Collectors.joining(", ")),
            line);
      } else if (below
          && (fits
              || (cells.size() == 2
                  && order.get(0) == 0
                  && !from.isEmpty()
                  && separator.split(row).get(0).isBlank()))) {
        // A state may be named in the first of its rows only.
        List<String> texts = new ArrayList<>(fits ? List.of() : List.of(from));
        cells.forEach(cell -> texts.add(cell.text()));
        from = texts.get(order.get(0));
        list.add(
            List.of(
                new Rule(
                    from,
                    texts.get(order.get(1)),
                    texts.get(order.get(2)),
                    Place.line(line.number()))),
            line,
            String.join(" ", texts.subList(3, texts.size())));
      } else if (below && Words.proseIn(line.text()) < 2) {
        throw new InputException(
            "table-shape", "This row needs a state, a symbol and the next state.", line.place(0));
      }
    }
    return list;
  }

  /** The rules in a set such as "{(p,a,q), ((q,b),q)}"; none if the line is no such set. */
  static List<Rule> inSet(Line line) {
    String set = line.trimmed().substring(0, line.trimmed().lastIndexOf('}') + 1);
    List<Rule> rules = new ArrayList<>();
    if (!set.replace(" ", "").replace("δ", "").startsWith("{(")
        || !set.substring(0, set.indexOf(')') + 1).contains(",")) {
      return rules;
    } else if (RuleReader.hasArrow(set)) {
      return RuleReader.on(
          line.saying(line.passage().trimmed().part(1, set.length() - 1).trimmed()), null);
    }
    for (String triple : NameSets.members(set)) {
      List<String> parts = new ArrayList<>(NameSets.members(triple));
      if (parts.size() == 2 && parts.get(0).startsWith("(")) {
        parts.addAll(0, NameSets.members(parts.remove(0)));
      }
      if (parts.size() != 3) {
        throw new InputException(
            "wrong-shape",
            Notation.quoted(triple) + " is not a transition. Write each as in (q0, a, q1).",
            line.place(0));
      }
      rules.add(new Rule(parts.get(0), parts.get(1), parts.get(2), Place.line(line.number())));
    }
    return rules;
  }

  /** "q0 a q1" looks much like a table of two symbols, but a header does not start with a state. */
  private static Optional<RuleList> withoutHeadings(Outline outline, @Nullable Alphabet alphabet) {
    RuleList list = new RuleList(outline);
    Set<String> reached = new HashSet<>();
    Set<String> symbols = new HashSet<>();
    outline.declarations(Part.START).forEach(start -> reached.add(start.value()));
    for (Line line : outline.body()) {
      String text = line.trimmed();
      List<String> three =
          NameSets.members(text.endsWith("),") ? text.substring(0, text.length() - 1) : text);
      if (three.size() == 3
          && !text.startsWith("[")
          && TypedSymbols.isOne(three.get(1), alphabet)
          && !RuleReader.hasArrow(three.get(1))) {
        list.add(
            List.of(new Rule(three.get(0), three.get(1), three.get(2), Place.line(line.number()))),
            line,
            "");
        symbols.add(three.get(1));
        reached.add(three.get(2));
      } else if (Words.proseIn(text) < 2 || Table.isMarked(text)) {
        return Optional.empty();
      }
    }
    symbols.removeIf(symbol -> alphabet != null && alphabet.spells(symbol));
    List<String> sources = list.rules().stream().map(Rule::from).toList();
    boolean areTriples =
        !sources.isEmpty()
            && (outline.declarations().stream().anyMatch(said -> said.part() != Part.ALPHABET)
                || sources.size() < outline.body().size()
                    && outline.body().stream().anyMatch(line -> Words.speakOfMarks(line.text())))
            && reached.contains(sources.get(0))
            && sources.stream().noneMatch(symbols::contains);
    return areTriples ? Optional.of(list) : Optional.empty();
  }
}
