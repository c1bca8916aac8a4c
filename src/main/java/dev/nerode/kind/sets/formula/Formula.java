package dev.nerode.kind.sets.formula;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A number, a word, a condition or a set. */
public interface Formula {
  /** What it is directly made of. */
  List<? extends Formula> parts();

  /** As it was read, with every bracket that could be in doubt. It reads back the same. */
  String text();

  /** Those that must have a value for it to have one, in order of appearance. */
  default Set<Variable> variables() {
    Set<Variable> variables = new LinkedHashSet<>();
    parts().forEach(part -> variables.addAll(part.variables()));
    return variables;
  }

  /**
   * The largest number in it, a literal word's length and an automaton's size among them. Up to
   * there, and a little beyond, it may behave otherwise than it does in the end.
   */
  default int largestConstant() {
    return largestConstant(parts());
  }

  /** The same for several. */
  static int largestConstant(List<? extends Formula> formulas) {
    return formulas.stream().mapToInt(Formula::largestConstant).max().orElse(0);
  }

  /** The texts of several, with a sign between them. */
  static String joined(List<? extends Formula> formulas, String between) {
    return String.join(between, formulas.stream().map(Formula::text).toList());
  }
}
