package dev.nerode.syntax.definition;

import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Cell;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of transitions among some lines, which may come in parts. Its kind reads the headers. */
public final class RuleTable<R> {
  private static final int MOST_LINES_ABOVE = 200;

  /**
   * A way to read a header.
   *
   * @param height its number of lines
   * @param row the rules in a row of {@code width} cells, if it is one
   * @param byState whether a state heads each row
   */
  public record Layout<R>(
      int height, int width, boolean byState, Function<List<String>, Optional<List<R>>> row) {}

  private final List<Line> lines;
  private final Map<Line, List<R>> used = new LinkedHashMap<>();
  private final List<String> heads = new ArrayList<>();
  private final BiFunction<List<String>, List<String>, List<Layout<R>>> layouts;

  /** The index after the last row so far. */
  private int end;

  /** The first cell of the header, which a further part must repeat: a faulty row is no header. */
  private @Nullable String corner;

  /** {@code layouts} gives the ways to try for a line's cells and those of the next. */
  public RuleTable(
      List<Line> lines,
      Predicate<String> mayHead,
      BiFunction<List<String>, List<String>, List<Layout<R>>> layouts) {
    this.lines = lines;
    this.layouts = layouts;
    for (int at = 0; at < Math.min(lines.size() - 1, end + MOST_LINES_ABOVE); at++) {
      for (Separator separator : Separator.values()) {
        if (at >= end && mayHead.test(lines.get(at).text())) {
          for (Layout<R> layout : layoutsAt(at, separator)) {
            addRows(at, separator, layout);
          }
        }
      }
    }
  }

  private List<Layout<R>> layoutsAt(int at, Separator separator) {
    return at + 1 < lines.size() && separator.cuts(lines.get(at))
        ? layouts.apply(cells(at, separator), cells(at + 1, separator))
        : List.of();
  }

  /** Its lines, each with its transitions. */
  Map<Line, List<R>> rows() {
    return used;
  }

  /** The states that head its rows, with their marks. */
  public List<String> heads() {
    return heads;
  }

  private List<String> cells(int at, Separator separator) {
    String text = lines.get(at).text();
    if (separator == Separator.SPACES || separator == Separator.COMMAS) {
      // A bracket that is a symbol must not hold cells together.
      boolean plain =
          separator == Separator.COMMAS
              ? !text.contains("\"")
              : !text.contains(",") || text.chars().map(c -> NameSets.nesting((char) c)).sum() != 0;
      if (plain) {
        String trimmed = separator == Separator.SPACES ? Notation.singleSpaced(text) : text;
        return Stream.of(trimmed.split(separator == Separator.SPACES ? " " : ",", -1))
            .map(Notation::trimmed)
            .toList();
      }
    }
    return separator.split(lines.get(at).withBullet()).stream().map(Cell::text).toList();
  }

  private void addRows(int header, Separator separator, Layout<R> layout) {
    String own = cells(header, separator).get(0);
    if (header < end || (corner != null && !corner.equals(own))) {
      return;
    }
    Map<Line, List<R>> found = new LinkedHashMap<>();
    List<String> names = new ArrayList<>();
    int first = header + layout.height();
    int last = first;
    // Any title has spaces, so with them the first row must come at once.
    int slack = separator == Separator.SPACES ? 1 : 2;
    for (int at = first; at < lines.size() && (at < first + slack || !found.isEmpty()); at++) {
      List<String> cells = cells(at, separator);
      Optional<List<R>> row =
          cells.size() == layout.width() ? layout.row().apply(cells) : Optional.empty();
      if (row.isPresent()) {
        found.put(lines.get(at), row.get());
        names.add(cells.get(0));
        last = at;
      } else if (!layoutsAt(at, separator).isEmpty()) {
        // The rows below may have other columns.
        break;
      }
    }
    if (found.values().stream().anyMatch(rules -> !rules.isEmpty())) {
      end = last + 1;
      corner = own;
      lines.subList(header, first).forEach(line -> used.put(line, List.of()));
      used.putAll(found);
      heads.addAll(layout.byState() ? names : List.of());
    }
  }
}
