package dev.nerode.syntax.typed;

import dev.nerode.syntax.plain.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An automaton's five-tuple in a line, such as (Q, Σ, δ, q0, F) or ({p,q}, {a}, δ, p, {q}).
 *
 * @param from where it starts in the line
 * @param to where it ends, exclusive
 */
record Tuple(Map<Part, String> members, int from, int to) {
  private static final int MOST_BRACKETS_TRIED = 4;

  static Optional<Tuple> in(String typed) {
    int open = Math.max(typed.indexOf("<{"), typed.indexOf("<Q"));
    int close = typed.lastIndexOf('>');
    String text =
        open < 0 || close < open
            ? typed
            : typed.substring(0, open)
                + '('
                + typed.substring(open + 1, close)
                + ')'
                + typed.substring(close + 1);
    for (int at = 0, from = 0, depth = 0, tried = 0;
        at < text.length() && tried < MOST_BRACKETS_TRIED;
        at++) {
      int step = NameSets.nesting(text.charAt(at));
      from = depth == 0 && step > 0 ? at : from;
      if (depth == 1 && step < 0) {
        tried++;
        Map<Part, String> members = parts(NameSets.members(text.substring(from, at + 1)));
        if (!members.isEmpty()) {
          return Optional.of(new Tuple(members, from, at + 1));
        }
      }
      depth = Math.max(0, depth + step);
    }
    return Optional.empty();
  }

  /** Books put δ third, fourth or last, and some begin with the alphabet. */
  private static Map<Part, String> parts(List<String> listed) {
    if (listed.size() != 5) {
      return Map.of();
    }
    List<String> others = new ArrayList<>(listed);
    String delta = listed.stream().filter(Tuple::isDelta).findFirst().orElse(listed.get(2));
    boolean evident =
        isDelta(delta)
            ? listed.stream()
                .anyMatch(
                    member ->
                        NameSets.isSet(member)
                            || is(Part.ALPHABET, member)
                            || is(Part.STATES, member))
            : delta.length() == 1
                && (is(Part.ALPHABET, listed.get(1))
                    || (NameSets.isSet(listed.get(0)) && NameSets.isSet(listed.get(1))));
    if (!evident) {
      return Map.of();
    }
    others.remove(isDelta(delta) ? listed.indexOf(delta) : 2);
    if (is(Part.ACCEPT, others.get(2))
        && !NameSets.isSet(others.get(3))
        && !is(Part.ACCEPT, others.get(3))) {
      Collections.swap(others, 2, 3);
    }
    String start = others.get(2);
    if (is(Part.ALPHABET, others.get(0))
        || is(Part.STATES, others.get(1))
        || (NameSets.members(others.get(1)).contains(start)
            && !NameSets.members(others.get(0)).contains(start))) {
      Collections.swap(others, 0, 1);
    }
    Map<Part, String> members = new EnumMap<>(Part.class);
    members.put(Part.STATES, others.get(0));
    members.put(Part.ALPHABET, others.get(1));
    members.put(Part.START, start);
    members.put(Part.ACCEPT, others.get(3));
    members.put(Part.TRANSITIONS, delta);
    return members;
  }

  private static boolean isDelta(String member) {
    return is(Part.TRANSITIONS, member)
        || member.equals("delta")
        || member.startsWith("{δ(")
        || (member.startsWith("{(")
            && NameSets.members(NameSets.members(member).get(0)).size() == 3);
  }

  private static boolean is(Part part, String member) {
    return !NameSets.isBracketed(member) && Part.ofLetter(member).equals(Optional.of(part));
  }

  /** What it gives itself. A bare letter such as F stands for a set that is given elsewhere. */
  List<Declaration> declarations(Line line) {
    boolean spelledOut = members.values().stream().anyMatch(NameSets::isSet);
    List<Declaration> declarations = new ArrayList<>();
    members.forEach(
        (part, member) -> {
          boolean isSet = NameSets.isSet(member);
          if (isSet
              || part == Part.START
              || (part == Part.ACCEPT && spelledOut && !member.equals("F"))) {
            boolean generic = !isSet && (part == Part.ACCEPT || !spelledOut || is(part, member));
            declarations.add(
                new Declaration(
                    part,
                    member,
                    line.place(from),
                    line.saying(line.passage().part(from, to)),
                    generic ? Declaration.Force.GENERIC : Declaration.Force.FIRM));
          }
        });
    return declarations;
  }

  /** Its letters for the parts. */
  Map<String, Part> letters() {
    Map<String, Part> letters = new HashMap<>();
    members.forEach(
        (part, member) -> {
          if (!NameSets.isSet(member)) {
            letters.put(NameSets.key(member), part);
          }
        });
    return letters;
  }
}
