package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.turing.machine.Acceptance;
import dev.nerode.kind.turing.machine.Transition;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Part;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the states that accept and reject, where a file says so only by name. */
final class Halting {
  private static final List<String> ACCEPT =
      List.of("accept", "acc", "accepted", "accepting", "yes", "qa", "ha", "qy");
  private static final List<String> REJECT =
      List.of("reject", "rej", "rejected", "rejecting", "no", "qr", "hr", "qn");
  private static final List<String> HALT =
      List.of("halt", "h", "qf", "final", "done", "end", "stop");

  private final Sketch sketch;
  private final List<String> ids;

  /** The states with a transition to another. */
  private final BitSet left = new BitSet();

  /** Those with a transition to themselves. */
  private final BitSet looping = new BitSet();

  Halting(Sketch sketch, List<Transition> transitions) {
    this.sketch = sketch;
    ids = sketch.idsOf(state -> true);
    transitions.forEach(it -> (it.from() == it.to() ? looping : left).set(it.from()));
  }

  static boolean accepts(String name) {
    return isIn(ACCEPT, name);
  }

  static boolean rejects(String name) {
    return isIn(REJECT, name);
  }

  /** Whether it is a whole word for either, which may stand in the place of a target. */
  static boolean isNamed(String name) {
    return name.length() > 2 && (accepts(name) || rejects(name));
  }

  private static boolean isIn(List<String> names, String name) {
    String folded = Node.Mapping.folded(name);
    return Stream.of("", "q", "s", "halt")
        .anyMatch(
            lead -> folded.startsWith(lead) && names.contains(folded.substring(lead.length())));
  }

  /** Marks the accepting states if none is marked, and gives the rejecting ones. */
  List<Integer> settle(TapeParts parts) {
    if (parts.start != null) {
      listed(List.of(parts.start))
          .forEach(state -> sketch.markStart(ids.get(state), Place.NOWHERE));
    }
    unmarkRejecting();
    List<Integer> declared = listed(parts.rejecting);
    List<Integer> rejecting = declared.isEmpty() ? ends(Halting::rejects) : declared;
    if (sketch.states().stream().noneMatch(Drawing.State::accepting)) {
      mark(parts, rejecting);
    }
    if (declared.stream().anyMatch(state -> sketch.states().get(state).accepting())) {
      throw new InputException(
          Diagnostic.review(
              "accepts-and-rejects",
              "A state is said both to accept and to reject. Keep one of the two."));
    }
    return rejecting.stream().filter(state -> !sketch.states().get(state).accepting()).toList();
  }

  /** Some books call both halting states final, and give both a double circle. */
  private void unmarkRejecting() {
    if (sketch.idsOf(state -> state.accepting() && !rejects(state.name())).isEmpty()) {
      return;
    }
    for (String id : sketch.idsOf(state -> state.accepting() && rejects(state.name()))) {
      String name = sketch.state(id).name();
      boolean isSure = Node.Mapping.folded(name).contains("rej");
      Diagnostic warning =
          Diagnostic.warning(
              "final-reject",
              name
                  + " is marked like an accepting state, and was taken to "
                  + (isSure ? "reject" : "accept")
                  + ". Mark only the states that accept.");
      if (isSure) {
        sketch.change(id, Place.NOWHERE, state -> state.marked(state.start(), false));
        sketch.source().report(warning);
      } else {
        sketch.source().unexplained(warning);
      }
    }
  }

  private void mark(TapeParts parts, List<Integer> rejecting) {
    List<Integer> sure = listed(parts.accepting);
    List<Integer> named = sure.isEmpty() ? ends(Halting::accepts) : sure;
    List<Integer> chosen = named.isEmpty() ? ends(name -> isIn(HALT, name)) : named;
    chosen.forEach(state -> sketch.markAccepting(ids.get(state), Place.NOWHERE));
    List<Integer> open =
        ends(name -> true).stream().filter(state -> !rejecting.contains(state)).toList();
    boolean isHinted =
        !parts.accepting.isEmpty()
            || (parts.start == null
                && Words.hasAny(sketch.source().text(), List.of("accept", "accepts"))
                && sketch.source().outline().declarations(Part.ACCEPT).isEmpty());
    if (named.isEmpty() && (chosen.isEmpty() ? isHinted : open.size() > 1)) {
      sketch
          .source()
          .unexplained(
              "unexplained-accepting",
              "It is not clear which states accept. Add a line such as 'accept: q2'.",
              Place.NOWHERE);
    } else if (sure.isEmpty() && !chosen.isEmpty()) {
      sketch
          .source()
          .report(
              Diagnostic.note(
                  "accepting-by-name",
                  "No state is marked as accepting, so "
                      + Notation.shortened(sketch.states().get(chosen.get(0)).name())
                      + " was taken to accept."));
    }
    if (Acceptance.ACCEPT_BY.in(sketch.source().expected().conventions()) != Acceptance.HALTING) {
      sketch.expectAccepting();
    }
  }

  private List<Integer> listed(List<String> names) {
    Set<String> keys = new HashSet<>(names.stream().map(NameSets::key).toList());
    return IntStream.range(0, ids.size())
        .filter(state -> keys.contains(NameSets.key(sketch.states().get(state).name())))
        .boxed()
        .toList();
  }

  /**
   * One with a loop may be at work, as a qr that goes right is, unless its name leaves no doubt.
   */
  private List<Integer> ends(Predicate<String> named) {
    return IntStream.range(0, ids.size())
        .filter(state -> !left.get(state) && named.test(sketch.states().get(state).name()))
        .filter(
            state ->
                !looping.get(state)
                    || Node.Mapping.folded(sketch.states().get(state).name())
                        .matches(".*(rej|acc).*"))
        .boxed()
        .toList();
  }
}
