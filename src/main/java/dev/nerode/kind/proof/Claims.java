package dev.nerode.kind.proof;

import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.formula.Matching;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Some of a proof's working, all of which must hold for the same values of its own variables. */
record Claims(List<Matching.Fit> fits, List<Condition> conditions, Matching matching) {
  /** Whether they hold. If so, their variables have their values. */
  boolean hold(Bindings values) {
    return matching.solve(values);
  }

  int largestConstant() {
    return matching.largestConstant();
  }

  /** Whether one of them spells out a word in symbols and powers, and not by its own name. */
  boolean spellOut(Predicate<WordTerm> word, Predicate<WordTerm> pattern) {
    return fits.stream()
        .anyMatch(
            fit ->
                word.test(fit.word()) && pattern.test(fit.pattern()) && isSpeltOut(fit.pattern()));
  }

  private static boolean isSpeltOut(Formula term) {
    return !(term instanceof WordTerm.Choice || term instanceof WordTerm.Named)
        && term.parts().stream().filter(WordTerm.class::isInstance).allMatch(Claims::isSpeltOut);
  }

  /** "`x = 0^j` and `y = 0^k`". */
  String text() {
    return English.and(
        Stream.concat(
                fits.stream().map(fit -> fit.word().text() + " = " + fit.pattern().text()),
                conditions.stream().map(Condition::text))
            .map(Notation::quoted)
            .toList());
  }
}
