package dev.nerode.kind.proof;

import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.read.Scope;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The variables of a pumping proof. Books differ in their letters, and feedback uses these. */
record PumpingLetters(Variable s, Variable x, Variable y, Variable z, Variable i) {
  /** Declares them under the letters that a text uses. */
  static PumpingLetters in(ProofText text) {
    Scope scope = text.scope();
    PumpingLetters letters =
        new PumpingLetters(
            scope.declare("s", true),
            scope.declare("x", true),
            scope.declare("y", true),
            scope.declare("z", true),
            scope.declare("i", false));
    boolean usesUvw =
        text.has("\\bu ?(v ?(w\\b|\\^)|w\\b)|\\|u ?v\\|")
            && Stream.of("u", "v", "w").noneMatch(scope.alphabet()::contains);
    if (usesUvw) {
      scope.rename(letters.x, "u");
      scope.rename(letters.y, "v");
      scope.rename(letters.z, "w");
    }
    (usesUvw ? Stream.of("s", "z", "x") : Stream.of("s", "w"))
        .filter(text::sets)
        .findFirst()
        .ifPresent(letter -> scope.rename(letters.s, letter));
    // Elsewhere k is the length of y.
    if (!text.sets("i")
        && text.sets("k")
        && !text.has("[^yv ] *\\^[({]?[^ ,]*?k|k *= *\\||\\| *= *k")) {
      scope.rename(letters.i, "k");
    }
    return letters;
  }

  /** Whether it is x, y, z, xy or yz. */
  static boolean isPiece(WordTerm term) {
    return List.of("x", "y", "z", "x y", "y z").contains(term.text());
  }

  /** Whether it is anything but s and its pieces. */
  static boolean isPumped(WordTerm term) {
    return !isPiece(term) && !List.of("s", "x y z").contains(term.text());
  }

  /** How often y stands between x and z, if that is the word's form. */
  static Optional<NumberTerm> exponentIn(WordTerm term) {
    List<? extends Formula> parts = term.parts();
    if (term.text().matches("x (y )*z")) {
      return Optional.of(NumberTerm.of(parts.size() - 2));
    }
    return term.text().matches("x y\\^.* z")
            && parts.size() == 3
            && parts.get(1) instanceof WordTerm.Power power
        ? Optional.of(power.times())
        : Optional.empty();
  }

  /** The word x y^i z. */
  WordTerm pumped() {
    return new WordTerm.Sequence(
        List.of(
            new WordTerm.Named(x),
            new WordTerm.Power(new WordTerm.Named(y), new NumberTerm.Named(i)),
            new WordTerm.Named(z)));
  }

  /** Whether a formula is about x, y or z. */
  boolean areIn(Formula formula) {
    return Stream.of(x, y, z).anyMatch(formula.variables()::contains);
  }
}
