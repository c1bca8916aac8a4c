package dev.nerode.kind.regular.textbook;

import dev.nerode.budget.Budget;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.automata.Hopcroft;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.step.Working;
import dev.nerode.text.English;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * From a DFA to the minimal one: drop the unreachable states, complete it, and merge each class of
 * equivalent states. The classes come from Hopcroft's algorithm, so that the result is quick at any
 * size; the steps find the same classes by one of the course's methods.
 */
public final class Minimisation {

  private final List<String> unreachable;
  private final boolean needsDeadState;
  private final FiniteAutomaton complete;
  private final Dfa table;
  private final List<int[]> classes;

  private Minimisation(FiniteAutomaton dfa, Budget budget) {
    int[] reachable = Drawings.reachable(dfa.toNfa());
    unreachable = Drawings.namesOutside(dfa, reachable);
    complete = Drawings.completed(Drawings.restricted(dfa, reachable), budget);
    needsDeadState = complete.size() > reachable.length;
    table = Drawings.table(complete);
    classes = grouped(Hopcroft.classes(table));
  }

  /** Minimises a drawing, which must be deterministic. */
  public static Minimisation of(FiniteAutomaton dfa, Budget budget) {
    return new Minimisation(StateNames.plain(dfa), budget);
  }

  /** The members of each class, ascending, in the order of their first members. */
  static List<int[]> grouped(int[] classOf) {
    Map<Integer, IntList> members = new LinkedHashMap<>();
    for (int state = 0; state < classOf.length; state++) {
      members.computeIfAbsent(classOf[state], number -> new IntList()).add(state);
    }
    return members.values().stream().map(IntList::toArray).toList();
  }

  /** "{q0}, {q1,q2}". */
  static String listed(FiniteAutomaton drawing, List<int[]> classes) {
    return String.join(
        ", ", classes.stream().map(members -> StateNames.set(drawing, members)).toList());
  }

  /**
   * The DFA that the classes are of: the reachable states, and last the dead state if one was
   * added.
   */
  public FiniteAutomaton complete() {
    return complete;
  }

  /** The classes of equivalent states of {@link #complete}. */
  public List<int[]> classes() {
    return classes.stream().map(int[]::clone).toList();
  }

  /** The minimal complete DFA, each state named as its class. */
  public FiniteAutomaton result() {
    int[] classOf = new int[complete.size()];
    for (int number = 0; number < classes.size(); number++) {
      for (int member : classes.get(number)) {
        classOf[member] = number;
      }
    }
    Nfa.Builder merged =
        new Nfa.Builder(table.alphabet())
            .addStates(classes.size())
            .start(classOf[complete.starts()[0]]);
    for (int number = 0; number < classes.size(); number++) {
      int member = classes.get(number)[0];
      if (table.isAccepting(member)) {
        merged.accept(number);
      }
      for (int symbol = 0; symbol < table.alphabet().size(); symbol++) {
        merged.addEdge(number, symbol, classOf[table.next(member, symbol)]);
      }
    }
    return StateNames.renamed(FiniteAutomaton.of(merged.build()), this::nameOfClass);
  }

  private String nameOfClass(int number) {
    int[] members = classes.get(number);
    boolean addedAlone = needsDeadState && members[0] == complete.size() - 1;
    return addedAlone ? complete.name(members[0]) : StateNames.set(complete, members);
  }

  /** Writes the rounds of a method, and the classes that they end in. */
  public void explain(Working working, MinimisationMethod method) {
    working.heading(
        method == MinimisationMethod.TABLE
            ? "Minimisation by table filling"
            : "Minimisation by partition");
    working.say(
        unreachable.isEmpty()
            ? "Every state can be reached from the start."
            : "Drop " + English.and(unreachable) + ", which no word reaches.");
    if (needsDeadState) {
      working.say(
          "The missing transitions go to a new dead state, "
              + complete.name(complete.size() - 1)
              + ".");
    }
    int[] classOf =
        method == MinimisationMethod.TABLE
            ? TableFilling.classes(complete, working)
            : Partition.classes(complete, working);
    working.say("The classes of equivalent states are " + listed(complete, grouped(classOf)) + ".");
  }
}
