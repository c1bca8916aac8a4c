package dev.nerode.syntax.definition;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.syntax.DrawingFormat;
import dev.nerode.syntax.OtherMachines;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.WrongMachine;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Outline;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Remarks;
import dev.nerode.syntax.typed.Rule;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.TypedNames;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    Map<String, Place> mentioned = new LinkedHashMap<>();
    Set<String> targets = new HashSet<>();
    for (Rule rule : rules) {
      OtherMachines.refuseTarget(rule, name -> withRules.contains(names.known(name)));
      List<String> listed = names.in(rule.to());
      if (listed.size() > 1
          && !rule.to().contains(",")
          && !NameSets.isBracketed(rule.to())
          && listed.stream().anyMatch(to -> Words.isProse(to) && !withRules.contains(to))) {
        throw notARule(rule.place());
      }
      String from = names.known(rule.from());
      mentioned.putIfAbsent(from, rule.place());
      for (String typed : listed) {
        String to = closed ? typed : names.mention(typed);
        mentioned.putIfAbsent(to, rule.place());
        targets.add(to);
        // A rule may be said twice, in signs and in words.
        if (seen.add(List.of(from, rule.label(), to))) {
          sketch.addArrow(from, rule.label(), to, rule.place());
        }
      }
      notes.addAll(names.marksOn(rule.from(), rule.place()));
      notes.addAll(names.marksOn(rule.to(), rule.place()));
    }
    refuseBrokenRules(rest.body(), firstLine);
    sketch.account(rest, notes, firstLine);
    doubtAfterthoughts(sketch, rest.body());
    if (!closed && sketch.states().stream().anyMatch(Drawing.State::start)) {
      mentioned.forEach(
          (state, place) ->
              doubtStray(state, withRules.contains(state), targets.contains(state), place, sketch));
    }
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
        throw notARule(line.place(0));
      }
    }
  }

  /** With no list of states, a name on one side of the rules only may be a slip, or "any". */
  private static void doubtStray(
      String name, boolean isLeft, boolean isEntered, Place place, Sketch sketch) {
    Drawing.State state = sketch.state(name);
    boolean isDeadEnd = !isLeft && !state.accepting() && !Words.hasAny(name, DEAD_ENDS);
    if (isDeadEnd || (!isEntered && !state.start())) {
      sketch
          .source()
          .unexplained(
              "state-without-row",
              Notation.quoted(name)
                  + " was read as a state that "
                  + (isDeadEnd
                      ? "has no transitions and does not accept"
                      : "no transition leads to")
                  + ". Check its spelling, or list the states as in Q = {q0, q1}.",
              place);
    }
  }

  /** After some prose, a rule that adds a choice or reads a word may be a correction or a run. */
  private static void doubtAfterthoughts(Sketch sketch, List<Line> unused) {
    List<Sketch.Labelled> arrows = sketch.arrows();
    int first = arrows.isEmpty() ? 0 : arrows.get(0).place().line();
    int prose =
        unused.stream()
            .mapToInt(Line::number)
            .filter(number -> number > first)
            .min()
            .orElse(Integer.MAX_VALUE);
    Alphabet alphabet = Objects.requireNonNullElse(sketch.source().alphabet(), Alphabet.EMPTY);
    Set<List<String>> earlier = new HashSet<>();
    for (Sketch.Labelled arrow : arrows) {
      String label = arrow.slots().get(0);
      if (arrow.place().line() < prose) {
        earlier.add(List.of(arrow.from(), label));
      } else if (earlier.contains(List.of(arrow.from(), label))
          || (alphabet.spells(label) && alphabet.length(label) > 1)) {
        sketch
            .source()
            .unexplained(
                "unexplained",
                "This rule was added to those above, but may be meant as an example or in"
                    + " their place. Hand in one list of transitions.",
                arrow.place());
        return;
      }
    }
  }

  private static InputException notARule(Place place) {
    return new InputException(
        "wrong-shape",
        "This is not a transition. Write one on each line, as in δ(q0, a) = q1.",
        place);
  }
}
