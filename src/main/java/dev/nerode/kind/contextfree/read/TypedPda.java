package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.contextfree.read.PdaRules.Typed;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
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

/** A definition written out: its parts, and its transitions as a list or a table. */
final class TypedPda implements AnswerFormat {
  private static final List<String> LETTERS = List.of("Q", "Σ", "Γ", "δ", "F");

  @Override
  public String name() {
    return "transition list";
  }

  @Override
  public boolean recognises(Source source) {
    // Every file with no exercise is asked about, and most have neither.
    boolean mayBeOne =
        source.text().contains(",") || Words.hasAny(source.text(), List.of("pop", "top", "stack"));
    List<Line> lines = mayBeOne ? lines(source) : List.of();
    return !transitions(lines, new PdaTable(lines), source).isEmpty();
  }

  /** A lone $ is the bottom of the stack, and no sign of LaTeX. */
  private static List<Line> lines(Source source) {
    String text = source.text();
    boolean isMaths = text.contains("\\$") || text.contains("$\\") || text.contains("$q");
    Alphabet known = alphabet(source).with(Alphabet.of(isMaths ? "#" : "#$"));
    return Unwrapper.lines(text, known, styled -> false);
  }

  private static Alphabet alphabet(Source source) {
    return Objects.requireNonNullElse(source.expected().alphabet(), Alphabet.EMPTY);
  }

  private static Map<Line, List<Typed>> transitions(
      List<Line> lines, PdaTable table, Source source) {
    Map<Line, List<Typed>> found = new LinkedHashMap<>(table.rows());
    for (Line line : lines) {
      if (!line.isAside() && !found.containsKey(line)) {
        String text = line.trimmed().replace(" & ", alphabet(source).contains("&") ? " & " : " ");
        List<Optional<List<Typed>>> each =
            several(text).stream().map(rule -> PdaRules.on(rule, alphabet(source))).toList();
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
            .replace(")), ((", "))\n((")
            .replace(")),((", "))\n((")
            .split("\n"));
  }

  @Override
  public Answer read(Source source) {
    List<Line> lines = lines(source);
    PdaTable table = new PdaTable(lines);
    Map<Line, List<Typed>> transitions = transitions(lines, table, source);
    StackParts parts = new StackParts();
    List<Line> rest = new ArrayList<>();
    lines.stream()
        .filter(line -> !transitions.containsKey(line))
        .forEach(line -> rest.addAll(withoutStack(line, parts, source)));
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
    table.rowNames().forEach(name -> state.apply(name, Place.NOWHERE));
    transitions.forEach(
        (line, rules) -> {
          Place place = Place.line(line.number());
          for (Typed rule : rules) {
            List<List<String>> triples =
                rule.slots().size() == 3
                    ? List.of(rule.slots())
                    : StackLabel.in(rule.slots().get(0), alphabet(source));
            triples.forEach(
                slots ->
                    sketch.addArrow(
                        state.apply(rule.from(), place),
                        slots,
                        state.apply(rule.to(), place),
                        place));
          }
        });
    sketch.account(
        outline, notes, transitions.keySet().stream().mapToInt(Line::number).min().orElse(0));
    return PdaBuilder.build(
        sketch.finish("Add a line such as 'start: q0'.", "Add a line such as 'accept: q2'."),
        parts);
  }

  /** What a line says beside the stack, in the words of a finite automaton's definition. */
  private static List<Line> withoutStack(Line line, StackParts parts, Source source) {
    String text = line.trimmed();
    if (text.contains("⊢")) {
      // It is a run of the machine.
      source.skip(List.of(line));
      return List.of();
    }
    Optional<List<String>> tuple = tuple(text, parts);
    if (tuple.isPresent() || parts.takeSentence(text)) {
      return tuple.orElse(List.of()).stream().map(line::reworded).toList();
    } else if (line.isAside()) {
      return List.of(line);
    } else if (text.contains(",")
            && (text.contains("δ(") || RuleReader.hasArrow(text))
            && !text.contains("×")
            && !text.contains("=")
        || (text.contains("δ(") && text.contains("="))) {
      throw new InputException(
          Diagnostic.review(
                  "unread-line",
                  "This line looks like a transition, but was not read. Write one on each line, as"
                      + " in δ(q0, a, Z) = (q1, AZ).")
              .at(Place.line(line.number())));
    }
    List<String> pieces = pieces(text);
    List<String> kept = new ArrayList<>();
    for (String piece : pieces) {
      int sign =
          Math.max(
              piece.lastIndexOf('='),
              Math.max(
                  piece.indexOf(':'),
                  piece.lastIndexOf(" is ") < 0 ? -1 : piece.lastIndexOf(" is ") + 2));
      String key =
          sign < 0 ? "" : piece.substring(0, piece.contains(":") ? piece.indexOf(':') : sign);
      String value = piece.substring(sign + 1).strip();
      if (!parts.take(
          key.strip(), value.endsWith(".") ? value.substring(0, value.length() - 1) : value)) {
        kept.add(piece);
      }
    }
    return kept.size() == pieces.size()
        ? List.of(line)
        : kept.stream().map(line::reworded).toList();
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

  /**
   * Reads (Q, Σ, Γ, δ, q0, Z, F), which may lack Z as in Sipser's book, or F where it accepts by
   * empty stack. Gives the five-tuple that is left.
   */
  private static Optional<List<String>> tuple(String text, StackParts parts) {
    int open = text.indexOf('(');
    int close = text.lastIndexOf(')');
    List<String> members =
        open < 0 || close < open || !NameSets.isBracketed(text.substring(open, close + 1))
            ? List.of()
            : NameSets.members(text.substring(open, close + 1));
    if (members.size() < 6
        || members.size() > 7
        || members.get(3).length() > 5
        || members.get(3).startsWith("{")) {
      return Optional.empty();
    }
    String last = members.get(members.size() - 1);
    boolean hasFinals =
        members.size() == 7 || last.startsWith("{") || last.equals("F") || last.equals("∅");
    boolean spelledOut = members.get(0).startsWith("{");
    if (!LETTERS.contains(members.get(2))) {
      parts.symbols().addAll(NameSets.members(members.get(2)));
    }
    if (members.size() == 6 && hasFinals) {
      parts.startWith("");
    } else if (spelledOut || !List.of("Z", "Z0", "Z₀", "Z_0").contains(members.get(5))) {
      parts.startWith(members.get(5));
    }
    return Optional.of(
        List.of(
            "("
                + String.join(
                    ", ",
                    members.get(0),
                    members.get(1),
                    "δ",
                    members.get(4),
                    hasFinals ? last : "{}")
                + ")"));
  }
}
