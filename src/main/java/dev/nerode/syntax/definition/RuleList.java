package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Declaration;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.Rule;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rules found in a file, and what is left of it. */
final class RuleList {
  private static final List<String> BEFORE_A_STATE = List.of("from", "in", "for", "at", "state");

  private final Outline outline;
  private final List<Rule> rules = new ArrayList<>();
  private final List<Line> used = new ArrayList<>();
  private final List<Declaration> declarations;
  private final List<Remarks.Note> notes = new ArrayList<>();

  RuleList(Outline outline) {
    this.outline = outline;
    declarations = new ArrayList<>(outline.declarations());
  }

  /**
   * The rules on an outline's lines. A line such as "From q0:" gives the state of those below it.
   */
  static RuleList in(Outline outline, @Nullable Alphabet alphabet) {
    RuleList list = new RuleList(outline);
    Line heading = null;
    for (Line line : outline.body()) {
      List<Rule> found = List.of();
      if (heading != null) {
        found =
            RuleReader.on(
                line.saying(line.passage().replacing(0, 0, stateHeaded(heading) + ": ")), alphabet);
        // Its remark in brackets is read as any gloss is.
        list.use(found.isEmpty() || heading.text().contains("(") ? null : heading);
        heading = found.isEmpty() ? null : heading;
      }
      found = found.isEmpty() ? Triples.inSet(line) : found;
      found = found.isEmpty() ? RuleReader.on(line, alphabet) : found;
      if (!found.isEmpty()) {
        list.add(found, line, RuleReader.remarkOn(line));
      } else if (!stateHeaded(line).isEmpty()) {
        heading = line;
      }
    }
    return list;
  }

  private static String stateHeaded(Line line) {
    String text =
        line.trimmed().endsWith("):")
            ? line.trimmed().substring(0, Math.max(0, line.trimmed().indexOf('('))).strip() + ":"
            : line.trimmed();
    List<String> words = new ArrayList<>(text.length() > 40 ? List.of() : Words.in(text));
    boolean led = words.removeIf(word -> BEFORE_A_STATE.contains(word.toLowerCase(Locale.ROOT)));
    return words.size() == 1
            && (led || (text.equals(words.get(0) + ":") && !Words.isProse(words.get(0))))
        ? words.get(0)
        : "";
  }

  void add(List<Rule> found, Line line, String remark) {
    rules.addAll(found);
    TreeLimits.require(0, rules.size());
    used.add(line);
    notes.add(new Remarks.Note("", remark, Place.line(line.number())));
  }

  void declare(Part part, String value, Line line) {
    declarations.add(
        new Declaration(part, value, Place.line(line.number()), line, Declaration.Force.FIRM));
    used.add(line);
  }

  void use(@Nullable Line line) {
    if (line != null) {
      used.add(line);
    }
  }

  List<Rule> rules() {
    return rules;
  }

  /** What stands after the rules on their lines. */
  List<Remarks.Note> notes() {
    return notes;
  }

  /** How many lines hold rules. */
  int lines() {
    return notes.size();
  }

  Outline rest() {
    return new Outline(declarations, outline.body(), outline.asides()).without(used);
  }
}
