package dev.nerode.kind.proof;

import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.formula.Matching;
import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.read.FormulaScanner;
import dev.nerode.kind.sets.read.NumberReader;
import dev.nerode.kind.sets.read.Scope;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Notation;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices and the working of a proof by the pumping lemma. */
final class PumpingProof {
  /** The opponent's move. */
  record Split(RunWord x, RunWord y, RunWord z) {
    RunWord pumped(BigInteger times) {
      return RunWord.joined(List.of(x, y.power(times), z));
    }
  }

  private final ProofText text;
  private final Scope scope;
  private final Variable s;
  private final Variable x;
  private final Variable y;
  private final Variable z;
  private final Variable i;
  private final Cases<NumberTerm> exponent;
  private final List<Matching.Fit> fits = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();

  /** The letters that the claims on x, y and z bring in. */
  private final List<Variable> ofSplit = new ArrayList<>();

  /** The same for the claims on the pumped word. */
  private final List<Variable> ofPumped = new ArrayList<>();

  private @Nullable WordTerm word;
  private final Claims onSplit;
  private final Claims onPumped;

  /** Reads it. Some books call the word w and the exponent k. */
  PumpingProof(ProofText text) {
    this.text = text;
    scope = text.scope();
    s = scope.declare(text.sets("s") || !text.sets("w") ? "s" : "w", true);
    x = scope.declare("x", true);
    y = scope.declare("y", true);
    z = scope.declare("z", true);
    i = scope.declare(!text.sets("i") && s.name().equals("w") && text.sets("k") ? "k" : "i", false);
    exponent = new Cases<>(i.name());
    text.read(this::statement);
    if (word().variables().size() > 1 || word().variables().contains(i)) {
      throw text.unclear(
          Notation.quoted(s.name() + " = " + word().text())
              + " must have one letter in its powers, the pumping length, and that cannot be "
              + i.name()
              + ".");
    }
    inferExponent();
    if (exponent.formulas().stream().anyMatch(this::isLate)) {
      throw text.unclear("The choice of " + i.name() + " depends on the pumped word.");
    }
    onSplit =
        text.claims(
            fits.stream().filter(this::isOnSplit).toList(),
            conditions.stream().filter(this::isOnSplit).toList(),
            ofSplit);
    onPumped =
        text.claims(
            fits.stream().filter(fit -> !isOnSplit(fit)).toList(),
            conditions.stream().filter(it -> !isOnSplit(it)).toList(),
            ofPumped);
  }

  private void statement(FormulaScanner in) {
    if (word == null
        && in.rest().matches(s.name() + " *:?=.*")
        && scope.alphabet().contains(s.name())) {
      throw in.fault(
          Notation.quoted(s.name())
              + " is a symbol here, so call the word "
              + (s.name().equals("s") ? "`w`." : "`s`."));
    }
    int known = scope.size();
    if (!exponent.read(in, () -> new NumberReader(in).sum())
        && !text.isAbbreviation(
            in, word == null ? Scope.NewLetters.NUMBERS : Scope.NewLetters.REFUSED)) {
      text.claim(
          in, equation -> add(equation, scope.since(known), in), condition -> add(condition, in));
    }
  }

  private void add(Condition condition, FormulaScanner in) {
    boolean bounds =
        condition instanceof Condition.Comparison it && it.relation() != Condition.Relation.EQUAL;
    if (!bounds && word != null && word.variables().containsAll(condition.variables())) {
      throw in.fault(
          "The opponent chooses the pumping length, so nothing can be assumed of it but that it is"
              + " large.");
    }
    conditions.add(condition);
  }

  private void add(ProofText.Equation equation, List<Variable> fresh, FormulaScanner in) {
    boolean isPumped = isPumped(equation.word());
    if (equation.isInside() != null
        && (equation.isInside() == isPumped || (!isPumped && isPiece(equation.word())))) {
      throw in.fault(
          "A proof shows that " + s.name() + " is in L, and that the pumped word is not.");
    }
    List<Variable> ofClaims = new ArrayList<>(fresh);
    if (word == null && equation.word().variables().equals(Set.of(s))) {
      word =
          equation.patterns().stream()
              .filter(it -> it.variables().stream().noneMatch(Variable::isWord))
              .findFirst()
              .orElse(null);
      if (word != null && !word.isDefinite()) {
        String many = word.text();
        word = null;
        throw in.fault(
            Notation.quoted(many)
                + " stands for many words, but "
                + s.name()
                + " is one word for each p.");
      }
      ofClaims.removeAll(word == null ? Set.of() : word.variables());
    } else if (word == null && !fresh.isEmpty()) {
      throw in.fault("Say first what " + s.name() + " is.");
    } else if (!isPumped && equation.patterns().stream().anyMatch(this::isLate)) {
      throw in.fault(
          "The split comes before "
              + i.name()
              + " and the pumped word. Give its powers other letters.");
    }
    (isPumped ? ofPumped : ofSplit).addAll(ofClaims);
    equation.fits().stream().filter(fit -> fit.pattern() != word).forEach(fits::add);
  }

  /** Whether it is x, y, z, xy or yz. */
  private boolean isPiece(WordTerm term) {
    return List.of("x", "y", "z", "x y", "y z").contains(term.text());
  }

  private boolean isPumped(WordTerm term) {
    return !isPiece(term) && !List.of(s.name(), "x y z").contains(term.text());
  }

  private boolean isLate(Formula formula) {
    return formula.variables().stream()
        .anyMatch(variable -> variable == i || ofPumped.contains(variable));
  }

  private boolean isOnSplit(Matching.Fit fit) {
    return isPiece(fit.word())
        || (!isPumped(fit.word())
            && fit.pattern().variables().stream().anyMatch(ofSplit::contains));
  }

  /** One on the pieces is about the split, unless it is about a word that is pumped. */
  private boolean isOnSplit(Condition condition) {
    return !isLate(condition)
        && !hasPumped(condition)
        && condition.variables().stream()
            .anyMatch(it -> it == x || it == y || it == z || ofSplit.contains(it));
  }

  private boolean hasPumped(Formula formula) {
    return formula instanceof WordTerm term
        ? term.variables().contains(x) && isPumped(term)
        : formula.parts().stream().anyMatch(this::hasPumped);
  }

  /** With no line for i, "xy^2z = …" says what it is. */
  private void inferExponent() {
    for (Matching.Fit fit : fits) {
      List<? extends Formula> parts = fit.word().parts();
      if (exponent.isEmpty() && fit.word().text().matches("x (y )*z") && parts.size() != 3) {
        exponent.add(NumberTerm.of(parts.size() - 2));
      } else if (exponent.isEmpty()
          && fit.word().text().matches("x y\\^.* z")
          && parts.size() == 3
          && parts.get(1) instanceof WordTerm.Power power
          && !isLate(power)) {
        exponent.add(power.times());
      }
    }
    if (exponent.isEmpty()
        && (scope.hasAbbreviations()
            || !conditions.isEmpty()
            || !fits.stream().allMatch(this::isOnSplit))) {
      throw text.unclear("No line says what " + i.name() + " is.");
    }
  }

  private WordTerm word() {
    if (word == null) {
      throw text.lacks("s = …");
    }
    return word;
  }

  /** Whether s is the same for every p. */
  boolean isFixed() {
    return word().variables().isEmpty();
  }

  boolean hasExponent() {
    return !exponent.isEmpty();
  }

  /** Whether it says what y looks like, and what the pumped word is in terms of that. */
  boolean hasWorking() {
    return onSplit.spellOut(it -> it.text().equals("y"), pattern -> true)
        && onPumped.spellOut(
            this::isPumped,
            pattern ->
                pattern.isDefinite() && pattern.variables().stream().noneMatch(ofPumped::contains));
  }

  Claims onSplit() {
    return onSplit;
  }

  Claims onPumped() {
    return onPumped;
  }

  int largestConstant() {
    return IntStream.of(
            word().largestConstant(),
            Formula.largestConstant(exponent.formulas()),
            onSplit.largestConstant(),
            onPumped.largestConstant())
        .max()
        .orElse(0);
  }

  /** Its s for a pumping length; null if a power in it is no whole number from 0. */
  @Nullable RunWord word(int p, Bindings values) {
    word().variables().forEach(length -> values.set(length, Fraction.of(p)));
    RunWord chosen = word().value(values);
    values.set(s, chosen == null ? RunWord.EMPTY : chosen);
    return chosen;
  }

  /** Whether its claims allow for this split of the last {@link #word(int, Bindings) word}. */
  boolean allows(Split split, Bindings values) {
    values.set(x, split.x);
    values.set(y, split.y);
    values.set(z, split.z);
    return onSplit.hold(values);
  }

  /** Its choices of i for the last split that it {@link #allows}, as far as they are allowed. */
  List<BigInteger> exponents(Bindings values) {
    List<BigInteger> exponents = new ArrayList<>();
    for (NumberTerm option : exponent.options(values)) {
      Fraction times = option.value(values);
      if (times != null && times.isNatural()) {
        exponents.add(times.top());
      }
    }
    return exponents;
  }

  /** Whether the rest of its working is right, with this i. */
  boolean calculates(BigInteger times, Bindings values) {
    values.set(i, Fraction.of(times));
    return onPumped.hold(values);
  }

  /** Its choices, as they were read. */
  List<String> texts() {
    return Stream.concat(Stream.of(s.name() + " = " + word().text()), exponent.texts().stream())
        .toList();
  }
}
