package dev.nerode.syntax.typed;

import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.syntax.tree.TreeLimits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes an {@link Outline}: finds each key, and its value on the same line or on the next ones. */
final class Outliner {
  private static final int LONGEST_BARE_KEY = 60;
  private static final int MOST_KEYS_ON_A_LINE = 12;
  private static final String BETWEEN = ",;. \t\"";

  private final List<Line> lines;
  private final List<Declaration> declarations = new ArrayList<>();
  private final List<Line> body = new ArrayList<>();
  private final List<Line> asides = new ArrayList<>();
  private final Map<String, Part> letters = new HashMap<>();
  private int next;

  /** Whether something has come between the last line of the body and the next. */
  private boolean interrupted;

  Outliner(List<Line> lines) {
    this.lines = lines;
  }

  Outline outline() {
    while (next < lines.size()) {
      Line line = lines.get(next++);
      if (line.is(Line.Trait.COMMENT) || !(readTuple(line, true) || readBareKey(line))) {
        read(line);
      }
      TreeLimits.require(0, declarations.size() + body.size());
    }
    return new Outline(declarations, body, asides);
  }

  /** Reads a line with a five-tuple, and what stands on either side of that. */
  private boolean readTuple(Line line, boolean mayRepeat) {
    Tuple tuple = Tuple.in(line.text()).orElse(null);
    if (tuple == null) {
      return false;
    }
    letters.putAll(tuple.letters());
    tuple.declarations(line).forEach(this::declare);
    String before = line.text().substring(0, tuple.from()).stripTrailing();
    int name =
        before.endsWith("=")
            ? before.substring(0, before.length() - 1).stripTrailing().lastIndexOf(' ') + 1
            : tuple.from();
    for (Passage side :
        List.of(
            line.passage().part(0, name),
            line.passage().from(Key.skip(line.text(), tuple.to(), BETWEEN)))) {
      interrupted = true;
      // A tuple of letters may be followed by the same with its values.
      if (!Words.areIdle(side.text())
          && !(mayRepeat && side.text().startsWith("=") && readTuple(line.saying(side), false))) {
        read(line.saying(side));
      }
    }
    interrupted = true;
    return true;
  }

  /**
   * Reads a heading such as "Final states" with the value below it, or a row of a key and a value.
   */
  private boolean readBareKey(Line line) {
    for (Separator separator : List.of(Separator.BARS, Separator.AMPERSANDS, Separator.TABS)) {
      boolean cuts =
          separator == Separator.AMPERSANDS ? line.text().contains(" & ") : separator.cuts(line);
      List<Cell> cells = cuts ? separator.filled(line) : List.of();
      if (cells.size() == 2
          && cells.get(0).text().chars().noneMatch(c -> c == ':' || c == '=')
          && (Words.in(cells.get(0).text()).size() > 1
              || cells.get(0).text().equalsIgnoreCase("alphabet")
              || (cells.get(1).text().startsWith("{")
                  && List.of("Q", "Σ", "States").contains(cells.get(0).text())
                  && !followsRow(line)))) {
        Line joined =
            line.saying(Passage.joined(List.of(cells.get(0).typed(), cells.get(1).typed()), ": "));
        if (Declaration.on(joined).filter(said -> said.part() != Part.TRANSITIONS).isPresent()) {
          read(joined);
          return true;
        }
      }
    }
    String text = line.trimmed();
    boolean bare =
        (interrupted
                || line.isAside()
                || line.is(Line.Trait.OPENS_BLOCK)
                || line.is(Line.Trait.EMPHASISED)
                || Words.speakOfStates(text))
            && text.length() < LONGEST_BARE_KEY
            && text.chars().noneMatch(c -> ":=|,;\t".indexOf(c) >= 0)
            && Words.in(text).stream()
                .allMatch(word -> word.length() > 1 || text.contains("(" + word + ")"))
            && !Words.has(text, Words.Role.VERB)
            && (text.endsWith(")")
                || Words.in(text).stream().noneMatch(word -> Part.ofLetter(word).isPresent()));
    List<Part> parts = bare ? Part.inPhrase(text) : List.of();
    return !parts.isEmpty() && readValuesBelow(parts);
  }

  /** Whether "Q | {p,q}" may be the row of a state Q, in a table of one symbol. */
  private boolean followsRow(Line line) {
    return !interrupted
        && !line.is(Line.Trait.OPENS_BLOCK)
        && !body.isEmpty()
        && Words.proseIn(body.get(body.size() - 1).text()) < 2;
  }

  private void read(Line whole) {
    if (whole.isAside()) {
      asides.add(whole);
      interrupted |= whole.is(Line.Trait.HEADING) && whole.is(Line.Trait.OPENS_BLOCK);
      return;
    }
    Line line = whole;
    int from = 0;
    Optional<Key> key =
        line.trimmed().startsWith("|") ? Optional.empty() : Key.first(line.text(), 0, letters);
    for (int keys = 0; key.isPresent() && keys < MOST_KEYS_ON_A_LINE; keys++) {
      interrupted = true;
      addPiece(line, from, key.get().from());
      line = withRestOfSet(line, key.get());
      from = key.get().endOfValue(line.text(), letters);
      List<Declaration> found = key.get().declarations(line, from);
      boolean isOpen = found.get(0).value().isEmpty() && line.text().substring(from).isBlank();
      if (!isOpen || !readValuesBelow(key.get().parts())) {
        found.forEach(this::declare);
      }
      from = Key.skip(line.text(), from, BETWEEN);
      key = Key.first(line.text(), from, letters);
    }
    if (from == 0) {
      body.add(interrupted ? line.as(Line.Trait.OPENS_BLOCK) : line);
      interrupted = false;
    } else {
      addPiece(line, from, line.text().length());
    }
  }

  private void addPiece(Line line, int from, int to) {
    String piece = line.text().substring(from, to);
    if (Key.skip(piece, 0, BETWEEN) < piece.length()
        && !(Words.proseIn(piece) > 0 && Words.areIdle(piece))) {
      body.add(
          (from == 0 && to == line.text().length()
                  ? line
                  : line.saying(line.passage().part(from, to)))
              .as(Line.Trait.OPENS_BLOCK));
    }
  }

  /** The transitions are for the reader, unless only their signature is given. */
  private void declare(Declaration declaration) {
    interrupted = true;
    if (declaration.part() != Part.TRANSITIONS) {
      declarations.add(declaration);
    } else if (!declaration.value().isEmpty() && !declaration.value().contains("×")) {
      Line line = declaration.line();
      addPiece(line, Math.max(0, line.text().indexOf(declaration.value())), line.text().length());
    }
  }

  /** The line, joined with those on which a set goes on that it opens. */
  private Line withRestOfSet(Line line, Key key) {
    String value = line.text().substring(key.valueFrom());
    boolean ofRules =
        key.parts().contains(Part.TRANSITIONS)
            && !(value + (next < lines.size() ? lines.get(next).text() : ""))
                .replace(" ", "")
                .startsWith("{(");
    if (!value.startsWith("{") || ofRules) {
      return line;
    }
    List<Passage> passages = new ArrayList<>(List.of(line.passage()));
    for (int depth = depthOf(value); depth > 0 && next < lines.size(); ) {
      Line more = lines.get(next++);
      if (more.isAside()) {
        asides.add(more);
      } else {
        passages.add(more.passage());
        depth += depthOf(more.text());
      }
    }
    return line.saying(Passage.joined(passages, " "));
  }

  private static int depthOf(String text) {
    return text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum();
  }

  /** Reads a set, a list of names, or a name after each of several bullets, if one comes next. */
  private boolean readValuesBelow(List<Part> parts) {
    int first = next;
    while (next < lines.size()
        && !parts.contains(Part.TRANSITIONS)
        && (next == first
            || (!lines.get(first).bullet().isEmpty()
                && lines.get(next).bullet().length() == lines.get(first).bullet().length()))) {
      Line below = lines.get(next);
      Key key = new Key(parts, 0, Key.skip(below.text(), 0, " \t"));
      int end =
          endOfList(
              below.text(),
              key.valueFrom(),
              parts.contains(Part.STATES) || below.bullet().isEmpty());
      if (below.isAside()
          || end < 0
          || Key.first(below.text(), 0, letters).isPresent()
          || !Part.inPhrase(below.trimmed()).isEmpty()) {
        break;
      }
      next++;
      Line line = withRestOfSet(below, key);
      if (line.trimmed().startsWith("{")) {
        end = key.endOfValue(line.text(), letters);
        addPiece(line, end, line.text().length());
      } else if (end < line.text().length()) {
        // The gloss after the name is read as any other is.
        addPiece(line, 0, line.text().length());
      }
      key.declarations(line, end).forEach(this::declare);
    }
    return next > first;
  }

  /** Where a set or names with commas end; -1 if the text is none, or is not {@code alone}. */
  private static int endOfList(String text, int from, boolean alone) {
    if (text.startsWith("{", from) || NameSets.isNothing(text.strip())) {
      return text.length();
    }
    int end = Words.endOf(text, from);
    while (end > from
        && text.startsWith(",", end)
        && Words.endOf(text, Key.skip(text, end + 1, " ")) > Key.skip(text, end + 1, " ")) {
      end = Words.endOf(text, Key.skip(text, end + 1, " "));
    }
    String rest = text.substring(end).strip();
    boolean isGloss =
        !rest.isEmpty()
            && ":-(".indexOf(rest.charAt(0)) >= 0
            && Words.proseIn(rest) > 0
            && !rest.startsWith("->");
    return end == from
        ? -1
        : rest.isEmpty() || rest.equals(".") || (isGloss && rest.startsWith("("))
            ? text.length()
            : isGloss && !alone ? end : -1;
  }
}
