package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.syntax.typed.MarkedName;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A typed definition of a machine with a store: all of it but how one transition is written. */
public final class Listing {
  private static final List<String> CONDITIONS =
      List.of("if", "unless", "for", "where", "any", "all", "also", "times");

  /** A transition between two states as they were typed, with a label or the parts of one. */
  public record Typed(String from, List<String> slots, String to) {}

  private Listing() {}

  /** The plain lines, in which these signs are symbols. So is $, unless it frames LaTeX. */
  public static List<Line> lines(Source source, String signs) {
    String text = source.text();
    boolean isMaths = text.contains("\\$") || text.contains("$\\") || text.contains("$q");
    Alphabet known = alphabet(source).with(Alphabet.of(isMaths ? signs : signs + "$"));
    return Unwrapper.lines(text, known, styled -> false);
  }

  /** The exercise's, or an empty one. */
  public static Alphabet alphabet(Source source) {
    return Objects.requireNonNullElse(source.expected().alphabet(), Alphabet.EMPTY);
  }

  /** Whether it is one word, with or without marks. */
  public static boolean isState(String typed) {
    String name = MarkedName.of(typed).name();
    return Words.in(name).equals(List.of(name));
  }

  /** A rule without the remark after its closing bracket. */
  public static String withoutRemark(String right) {
    int end = Math.max(right.lastIndexOf(") "), right.lastIndexOf("} ")) + 1;
    return end > 0 && isRemark(right.substring(end)) ? right.substring(0, end) : right;
  }

  /** Whether words beside a transition only tell what it does, and set no condition. */
  public static boolean isRemark(String text) {
    return Words.proseIn(text) > 0 && !text.contains(",") && !Words.hasAny(text, CONDITIONS);
  }

  /** The table's rows, and each other line that is nothing but rules, in the file's order. */
  public static <R> Map<Line, List<R>> rules(
      List<Line> lines,
      RuleTable<R> table,
      Alphabet alphabet,
      Function<String, Optional<List<R>>> reader) {
    Map<Line, List<R>> found = new LinkedHashMap<>();
    for (Line line : lines) {
      if (table.rows().containsKey(line)) {
        found.put(line, table.rows().get(line));
      } else if (!line.isAside()) {
        String text = line.trimmed().replace(" & ", alphabet.contains("&") ? " & " : " ");
        List<Optional<List<R>>> each = several(text).stream().map(reader).toList();
        if (each.stream().allMatch(Optional::isPresent)) {
          found.put(line, each.stream().flatMap(rules -> rules.orElseThrow().stream()).toList());
        }
      }
    }
    return found;
  }

  /** The rules of a line such as "δ(…) = …, δ(…) = …" or "Δ = {((…), (…)), ((…), (…))}". */
  private static List<String> several(String line) {
    String text = line.replace("{ ", "{").replace(" }", "}");
    int set = text.indexOf("{((");
    String rules =
        set >= 0 && set < 8 && text.endsWith("}")
            ? text.substring(set + 1, text.length() - 1)
            : text;
    return List.of(
        rules
            .replace(", δ(", "\nδ(")
            .replace("; δ(", "\nδ(")
            .replace(") δ(", ")\nδ(")
            .replace(")), ((", "))\n((")
            .replace(")),((", "))\n((")
            .split("\n"));
  }

  /**
   * The transitions, with all that the other lines say.
   *
   * @param heads the states that head a table's rows, with their marks
   */
  public static Sketch sketch(
      Source source,
      List<Line> lines,
      Map<Line, List<Typed>> transitions,
      List<String> heads,
      Dialect dialect) {
    List<Line> rest = new ArrayList<>();
    lines.stream()
        .filter(line -> !transitions.containsKey(line))
        .forEach(line -> rest.addAll(withoutStore(line, dialect, source)));
    Outline outline = Outline.of(rest);
    Sketch sketch = new Sketch(source);
    TypedNames names = new TypedNames(sketch);
    boolean closed = names.addDeclared(outline);
    List<Remarks.Note> notes = new ArrayList<>();
    BiFunction<String, Place, String> state =
        (typed, place) -> {
          String id = closed ? names.known(typed) : names.mention(typed);
          notes.addAll(names.marksOn(typed, place));
          return id;
        };
    heads.forEach(name -> state.apply(name, Place.NOWHERE));
    transitions.forEach(
        (line, rules) -> {
          Place place = Place.line(line.number());
          for (Typed rule : rules) {
            sketch.addArrow(
                state.apply(rule.from(), place),
                rule.slots(),
                state.apply(rule.to(), place),
                place);
          }
        });
    sketch.account(
        outline, notes, transitions.keySet().stream().mapToInt(Line::number).min().orElse(0));
    return sketch.finish("Add a line such as 'start: q0'.", "Add a line such as 'accept: q2'.");
  }

  /** What a line says beside the store, in the words of a finite automaton's definition. */
  private static List<Line> withoutStore(Line line, Dialect dialect, Source source) {
    String text = line.trimmed();
    if (text.contains("⊢")
        && !text.contains("=")
        && !text.contains("|")
        && !RuleReader.hasArrow(text)) {
      // It is a run of the machine.
      source.skip(List.of(line));
      return List.of();
    }
    int open = text.indexOf('(');
    String tuple = open < 0 ? "" : text.substring(open, Math.max(open, text.lastIndexOf(')') + 1));
    List<String> four =
        NameSets.isBracketed(tuple) ? dialect.takeTuple(NameSets.members(tuple)) : List.of();
    if (!four.isEmpty()) {
      String five =
          "(" + String.join(", ", four.get(0), four.get(1), "δ", four.get(2), four.get(3)) + ")";
      String rest = text.substring(open + tuple.length());
      return Stream.concat(
              Stream.of(five),
              pieces(rest).stream().filter(piece -> !take(piece, dialect) && !Words.areIdle(piece)))
          .map(line::reworded)
          .toList();
    } else if (dialect.takeSentence(text)) {
      return List.of();
    } else if (line.isAside()) {
      return List.of(line);
    }
    List<String> pieces = pieces(text);
    List<String> kept = pieces.stream().filter(piece -> !take(piece, dialect)).toList();
    if (dialect.looksLikeRule(kept.size() == pieces.size() ? text : String.join(", ", kept))) {
      throw new InputException(
          Diagnostic.review(
                  "unread-line",
                  "This line looks like a transition, but was not read. Write one on each line, as"
                      + " in "
                      + dialect.example()
                      + ".")
              .at(Place.line(line.number())));
    }
    return kept.size() == pieces.size()
        ? List.of(line)
        : kept.stream().map(line::reworded).toList();
  }

  private static boolean take(String piece, Dialect dialect) {
    int is = piece.lastIndexOf(" is ");
    int sign = Math.max(piece.lastIndexOf('='), Math.max(piece.indexOf(':'), is < 0 ? -1 : is + 2));
    String key =
        sign < 0 ? "" : piece.substring(0, piece.contains(":") ? piece.indexOf(':') : sign);
    String value = piece.substring(sign + 1).strip();
    return dialect.take(
        key.strip(),
        value.length() > 1 && value.endsWith(".") ? value.substring(0, value.length() - 1) : value);
  }

  /** The declarations of a line such as "Q = {p, q}, Γ = {A, Z}". */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      if (",;".indexOf(text.charAt(at)) >= 0) {
        String next = text.substring(at + 1, Math.min(text.length(), at + 40));
        int sign = Math.max(next.indexOf('='), next.indexOf(':'));
        if (sign > 0 && next.substring(0, sign).chars().noneMatch(c -> ",;{}".indexOf(c) >= 0)) {
          pieces.add(text.substring(from, at).strip());
          from = at + 1;
        }
      }
    }
    pieces.add(text.substring(from).strip());
    return pieces;
  }
}
