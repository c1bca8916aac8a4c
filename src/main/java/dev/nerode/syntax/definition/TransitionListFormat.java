package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.Rule;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A definition written out: the parts, and rules such as "δ(q0, a) = q1", "q0 -a-> q1" or, as in
 * the older files of David Doty's simulator, "q0,a -> q1;".
 */
public final class TransitionListFormat implements DrawingFormat {
  private static final List<String> DEAD_ENDS = List.of("dead", "trap", "sink", "reject", "error");

  @Override
  public String name() {
    return "transition list";
  }

  @Override
  public boolean recognises(Source source) {
    Outline outline = source.outline();
    if (source.text().contains("start_state")
        && outline.declarations().size() >= 3
        && !source.text().contains("start_state:")) {
      return source.text().contains("=");
    } else if (Triples.in(outline, source.alphabet()).isPresent()) {
      return true;
    }
    RuleList list = RuleList.in(outline, source.alphabet());
    Outline rest = list.rest();
    long others =
        rest.body().stream()
            .filter(line -> Words.proseIn(line.text()) == 0 && !Words.in(line.text()).isEmpty())
            .count();
    boolean hasParts = rest.declarations().stream().anyMatch(said -> said.part() != Part.ALPHABET);
    // Names are listed above an expression too, and a table's rules may be repeated below it.
    return (list.rules().size() > 1
            || (list.rules().size() == 1
                && (hasParts
                    || rest.body().stream().anyMatch(line -> Words.speakOfMarks(line.text())))))
        && (list.lines() > others - (hasParts ? 1 : 0)
            || (list.rules().size() > 2 && source.table().isEmpty()))
        && source
            .table()
            .filter(table -> table.isEvident() && rest.body().containsAll(table.rows()))
            .isEmpty();
  }

  @Override
  public Sketch read(Source source) {
    if (source.text().contains("tape_alphabet_extra")) {
      throw WrongMachine.named(WrongMachine.TURING, "Hand in a DFA or an NFA.");
    }
    RuleList list =
        Triples.in(source.outline(), source.alphabet())
            .orElseGet(() -> RuleList.in(source.outline(), source.alphabet()));
    Outline rest = list.rest();
    List<Rule> rules = list.rules();
    int firstLine = rules.isEmpty() ? 0 : rules.get(0).place().line();
    Sketch sketch = new Sketch(source);
    TypedNames names = new TypedNames(sketch);
    boolean closed = names.addDeclared(rest);
    if (!closed) {
      rules.forEach(rule -> names.mention(rule.from()));
    }
    Set<String> withRules = new HashSet<>(sketch.idsOf(state -> true));
    List<Remarks.Note> notes = new ArrayList<>(list.notes());
    Set<List<String>> seen = new HashSet<>();
    Map<String, Place> deadEnds = new LinkedHashMap<>();
    for (Rule rule : rules) {
      OtherMachines.refuseTarget(rule, name -> withRules.contains(names.known(name)));
      for (String to : names.in(rule.to())) {
        if (!closed && !withRules.contains(to)) {
          deadEnds.putIfAbsent(names.mention(to), rule.place());
        }
        // A rule may be said twice, in signs and in words.
        if (seen.add(List.of(names.known(rule.from()), rule.label(), names.known(to)))) {
          sketch.addArrow(names.known(rule.from()), rule.label(), names.known(to), rule.place());
        }
      }
      notes.addAll(names.marksOn(rule.from(), rule.place()));
      notes.addAll(names.marksOn(rule.to(), rule.place()));
    }
    refuseBrokenRules(rest.body(), firstLine);
    sketch.account(rest, notes, firstLine);
    deadEnds.forEach((state, place) -> doubtDeadEnd(state, place, sketch));
    return sketch.finish("Add a line such as 'start: q0'.", "Add a line such as 'accept: q1, q2'.");
  }

  /** A line among the rules that has no words, or begins as they do, is meant as one. */
  private static void refuseBrokenRules(List<Line> unused, int firstLine) {
    for (Line line : unused) {
      String text = line.trimmed();
      boolean isBare =
          !line.is(Line.Trait.OPENS_BLOCK) && Words.proseIn(text) == 0 && Words.in(text).size() > 1;
      if (line.number() >= firstLine
          && (isBare || (text.startsWith("δ(") && RuleReader.hasArrow(text)))) {
        throw new InputException(
            "wrong-shape",
            "This is not a transition. Write one on each line, as in δ(q0, a) = q1.",
            line.place(0));
      }
    }
  }

  /** A state that is named only as a target may be a slip, or a word such as "same". */
  private static void doubtDeadEnd(String state, Place place, Sketch sketch) {
    boolean isPlain =
        Words.in(state).equals(List.of(state))
            && (Words.hasAny(state, DEAD_ENDS) || (!Words.isProse(state) && state.length() < 4));
    if (!sketch.state(state).accepting() && !isPlain) {
      sketch
          .source()
          .unexplained(
              Diagnostic.warning(
                      "state-without-row",
                      Notation.quoted(state)
                          + " was read as a state that has no transitions and does not accept."
                          + " Check its spelling.")
                  .at(place));
    }
  }
}
