package dev.nerode.kind.proof;

import static dev.nerode.kind.proof.PumpingLetters.isPiece;
import static dev.nerode.kind.proof.PumpingLetters.isPumped;

import dev.nerode.budget.Budget;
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
import dev.nerode.text.Unseen;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices and the working of a proof by the pumping lemma. */
final class PumpingProof {
  private static final int LARGE_LENGTH = 1_001;

  /** The opponent's move. */
  record Split(RunWord x, RunWord y, RunWord z) {
    RunWord pumped(BigInteger times) {
      return RunWord.joined(List.of(x, y.power(times), z));
    }
  }

  private final ProofText text;
  private final Scope scope;
  private final PumpingLetters letters;
  private final Cases<NumberTerm> exponent;
  private final List<Matching.Fit> fits = new ArrayList<>();
  private final List<Condition> conditions = new ArrayList<>();

  /** The words that are said not to be in the language. */
  private final List<WordTerm> outside = new ArrayList<>();

  /** What follows the choices. A false one may be the contradiction that the proof arrives at. */
  private final List<Condition> conclusions = new ArrayList<>();

  /** The letters that the claims on x, y and z bring in. */
  private final List<Variable> ofSplit = new ArrayList<>();

  /** The same for the claims on the pumped word. */
  private final List<Variable> ofPumped = new ArrayList<>();

  private @Nullable WordTerm word;
  private final Claims onSplit;
  private final Claims onPumped;

  PumpingProof(ProofText text) {
    this.text = text;
    scope = text.scope();
    letters = PumpingLetters.in(text);
    exponent = new Cases<>(scope.letterOf(letters.i()));
    text.read(this::statement);
    if (word().variables().size() > 1 || isLate(word())) {
      throw text.unclear(
          Notation.quoted("s = " + word().text())
              + " must have one letter in its powers, the pumping length, and that cannot be i.");
    }
    inferExponent();
    if (exponent.formulas().stream().anyMatch(this::isLate)) {
      throw text.unclear("The choice of i depends on the pumped word.");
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
    String name = scope.letterOf(letters.s());
    if (word == null && in.rest().matches(name + " *:?=.*") && scope.alphabet().contains(name)) {
      throw in.fault(
          Notation.quoted(name)
              + " is a symbol here, so call the word "
              + (name.equals("s") ? "`w`." : "`s`."));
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
    if (word != null
        && !condition.variables().isEmpty()
        && word.variables().containsAll(condition.variables())) {
      Bindings values = new Bindings(scope.budget());
      word.variables().forEach(length -> values.set(length, Fraction.of(LARGE_LENGTH)));
      if (!Budget.attempt(() -> condition.holds(values)).orElse(true)) {
        throw in.fault(
            "The opponent chooses the pumping length, so nothing can be assumed of it but that it"
                + " is large.");
      }
    }
    boolean follows =
        !exponent.isEmpty()
            || !outside.isEmpty()
            || fits.stream().anyMatch(fit -> isPumped(fit.word()));
    (follows && !isLate(condition) ? conclusions : conditions).add(condition);
  }

  private void add(ProofText.Equation typed, List<Variable> fresh, FormulaScanner in) {
    boolean isOutside = Boolean.FALSE.equals(typed.isInside());
    // A word in symbols and powers that is said to be outside can only be the pumped one.
    ProofText.Equation equation =
        isOutside && isPumped(typed.word()) && !letters.areIn(typed.word())
            ? new ProofText.Equation(
                letters.pumped(),
                Stream.concat(Stream.of(typed.word()), typed.patterns().stream()).toList(),
                false)
            : typed;
    boolean isPumped = isPumped(equation.word());
    if (equation.isInside() != null && (isOutside != isPumped || isPiece(equation.word()))) {
      throw in.fault("A proof shows that s is in L, and that the pumped word is not.");
    }
    List<Variable> ofClaims = new ArrayList<>(fresh);
    if (word == null && equation.word().variables().equals(Set.of(letters.s()))) {
      define(equation.patterns(), in);
      ofClaims.removeAll(word == null ? Set.of() : word.variables());
    } else if (word == null && !fresh.isEmpty()) {
      throw in.fault("Say first what s is.");
    } else if (!isPumped && equation.patterns().stream().anyMatch(this::isLate)) {
      throw in.fault(
          "The split comes before i and the pumped word. Give its powers other letters.");
    }
    (isPumped ? ofPumped : ofSplit).addAll(ofClaims);
    equation.fits().stream().filter(fit -> fit.pattern() != word).forEach(fits::add);
    outside.addAll(isOutside ? List.of(equation.word()) : List.of());
  }

  /** Takes the first that is in symbols and powers as s. */
  private void define(List<WordTerm> patterns, FormulaScanner in) {
    WordTerm first =
        patterns.stream()
            .filter(it -> it.variables().stream().noneMatch(Variable::isWord))
            .findFirst()
            .orElse(null);
    if (first != null && !first.isDefinite()) {
      throw in.fault(
          Notation.quoted(first.text()) + " stands for many words, but s is one word for each p.");
    }
    word = first;
  }

  private boolean isLate(Formula formula) {
    return formula.variables().stream()
        .anyMatch(variable -> variable == letters.i() || ofPumped.contains(variable));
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
        && (letters.areIn(condition) || condition.variables().stream().anyMatch(ofSplit::contains));
  }

  private boolean hasPumped(Formula formula) {
    return formula instanceof WordTerm term
        ? term.variables().contains(letters.x()) && isPumped(term)
        : formula.parts().stream().anyMatch(this::hasPumped);
  }

  /** With no line for i, "xy^2z ∉ L" says what it is; failing that, any pumped word may do. */
  private void inferExponent() {
    List<NumberTerm> named =
        (outside.isEmpty()
                ? fits.stream().map(Matching.Fit::word).filter(PumpingLetters::isPumped)
                : outside.stream())
            .flatMap(term -> PumpingLetters.exponentIn(term).stream())
            .filter(times -> !isLate(times))
            .filter(Unseen.values())
            .toList();
    if (exponent.isEmpty() && !named.isEmpty()) {
      exponent.add(named);
    } else if (exponent.isEmpty()
        && (scope.hasAbbreviations()
            || !conditions.isEmpty()
            || !outside.isEmpty()
            || !fits.stream().allMatch(this::isOnSplit))) {
      throw text.unclear("No line says what i is.");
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

  /** Whether it says what y looks like, or gives its length a letter. */
  boolean describesY() {
    return onSplit.spellOut(it -> it.text().equals("y"), pattern -> true)
        || onPumped.fits().stream().anyMatch(fit -> letters.areIn(fit.pattern()));
  }

  /** Whether it spells out y, and the pumped word in terms of p. */
  boolean hasWorking() {
    return onSplit.spellOut(it -> it.text().equals("y"), pattern -> true)
        && onPumped.spellOut(
            PumpingLetters::isPumped,
            pattern ->
                pattern.isDefinite()
                    && pattern.variables().containsAll(word().variables())
                    && pattern.variables().stream().noneMatch(ofPumped::contains));
  }

  /** Whether x and z matter to it only as the two ends of a pumped word. */
  boolean looksOnlyAtY() {
    List<Formula> seen = new ArrayList<>(exponent.formulas());
    seen.addAll(conditions);
    seen.addAll(conclusions);
    Stream.concat(outside.stream(), fits.stream().map(Matching.Fit::word))
        .filter(term -> PumpingLetters.exponentIn(term).isEmpty())
        .forEach(seen::add);
    fits.forEach(fit -> seen.add(fit.pattern()));
    fits.forEach(fit -> PumpingLetters.exponentIn(fit.word()).ifPresent(seen::add));
    outside.forEach(term -> PumpingLetters.exponentIn(term).ifPresent(seen::add));
    return seen.stream()
        .map(Formula::variables)
        .noneMatch(it -> it.contains(letters.x()) || it.contains(letters.z()));
  }

  Claims onSplit() {
    return onSplit;
  }

  int largestConstant() {
    return IntStream.of(
            word().largestConstant(),
            Formula.largestConstant(exponent.formulas()),
            Formula.largestConstant(conclusions),
            onSplit.largestConstant(),
            onPumped.largestConstant())
        .max()
        .orElse(0);
  }

  /** Its s for a pumping length; null if a power in it is no whole number from 0. */
  @Nullable RunWord word(int p, Bindings values) {
    word().variables().forEach(length -> values.set(length, Fraction.of(p)));
    RunWord chosen = word().value(values);
    values.set(letters.s(), chosen == null ? RunWord.EMPTY : chosen);
    return chosen;
  }

  /** Whether its claims allow for this split of the last {@link #word(int, Bindings) word}. */
  boolean allows(Split split, Bindings values) {
    values.set(letters.x(), split.x);
    values.set(letters.y(), split.y);
    values.set(letters.z(), split.z);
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

  /** The part of its working that is wrong with this i, if one is. */
  Optional<String> slip(BigInteger times, Closure language, Bindings values) {
    values.set(letters.i(), Fraction.of(times));
    if (!onPumped.hold(values)) {
      return Optional.of(onPumped.text());
    }
    return outside.stream()
        .filter(
            term ->
                Optional.ofNullable(term.value(values))
                    .map(it -> language.contains(it, values.budget()))
                    .orElse(true))
        .findFirst()
        .map(term -> Notation.quoted(term.text() + " ∉ L"));
  }

  /** A conclusion that is false for the last split, if one is. */
  Optional<Condition> falseConclusion(Bindings values) {
    return conclusions.stream().filter(it -> !it.holds(values)).findFirst();
  }

  /** Its choices, as they were read. */
  List<String> texts() {
    return Stream.concat(Stream.of("s = " + word().text()), exponent.texts().stream()).toList();
  }
}
