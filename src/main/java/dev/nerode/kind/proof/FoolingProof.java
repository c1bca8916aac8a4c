package dev.nerode.kind.proof;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.proof.Family.Member;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.formula.Matching;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.read.FormulaScanner;
import dev.nerode.kind.sets.read.Scope;
import dev.nerode.kind.sets.read.WordReader;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The choices and the working of a proof by a fooling set. Its x and y are members i and j. */
final class FoolingProof {
  private final ProofText text;
  private final Scope scope;
  private final Variable x;
  private final Variable y;
  private final Variable z;
  private final Variable i;
  private final Variable j;
  private final Cases<WordTerm> suffix = new Cases<>("z");
  private final List<ProofText.Equation> equations = new ArrayList<>();

  /** The letters that the claims on x and y bring in. */
  private final List<Variable> ofPair = new ArrayList<>();

  /** The same for the claims on words with z in them. */
  private final List<Variable> ofExtended = new ArrayList<>();

  private final List<Condition> conditions = new ArrayList<>();
  private @Nullable Family family;
  private final Claims onPair;
  private final Claims onExtended;
  private final List<Condition> assumptions;

  FoolingProof(ProofText text) {
    this.text = text;
    scope = text.scope();
    x = scope.declare("x", true);
    y = scope.declare("y", true);
    z = scope.declare("z", true);
    i = scope.declare("i", false);
    j = scope.declare("j", false);
    text.read(this::statement);
    if (suffix.formulas().stream().anyMatch(this::isLate)) {
      throw text.unclear("The choice of z depends on z itself.");
    }
    assumptions = conditions.stream().filter(it -> !isLate(it)).toList();
    onPair = text.claims(fits(false), List.of(), ofPair);
    onExtended =
        text.claims(fits(true), conditions.stream().filter(this::isLate).toList(), ofExtended);
  }

  private void statement(FormulaScanner in) {
    int known = scope.size();
    if (family == null && in.rest().matches("[FS] *:?=.*")) {
      in.name();
      in.skip(":=", "=");
      family = Family.read(in, scope);
    } else if (!suffix.read(in, new WordReader(in)::word)
        && !text.isAbbreviation(in, Scope.NewLetters.REFUSED)) {
      text.claim(
          in,
          equation -> {
            if (!isLate(equation.word())
                && (equation.isInside() != null
                    || equation.patterns().stream().anyMatch(this::isLate))) {
              throw in.fault(
                  "Say what x and y are before z, and which of xz and yz is in L after it.");
            }
            (isLate(equation.word()) ? ofExtended : ofPair).addAll(scope.since(known));
            equations.add(equation);
          },
          conditions::add);
    }
  }

  private boolean isLate(Formula formula) {
    return formula.variables().stream()
        .anyMatch(variable -> variable == z || ofExtended.contains(variable));
  }

  private List<Matching.Fit> fits(boolean late) {
    List<Matching.Fit> fits = new ArrayList<>();
    equations.stream()
        .filter(it -> isLate(it.word()) == late)
        .forEach(it -> fits.addAll(it.fits()));
    return fits;
  }

  Family family() {
    if (family == null) {
      throw equations.isEmpty() ? text.lacks("F = …") : text.unclear("No line says what F is.");
    }
    return family;
  }

  boolean hasSuffix() {
    return !suffix.isEmpty();
  }

  /** Whether it says how i and j stand to each other. */
  boolean statesOrder() {
    return assumptions.stream().anyMatch(it -> it.variables().size() > 1);
  }

  /** Whether it spells out xz and yz. */
  boolean hasWorking() {
    return Stream.of("x z", "y z")
        .allMatch(
            word ->
                onExtended.spellOut(
                    it -> it.text().equals(word),
                    pattern ->
                        pattern.isDefinite()
                            && !isLate(pattern)
                            && !pattern.variables().isEmpty()));
  }

  int largestConstant() {
    return IntStream.of(
            family().largestConstant(),
            Formula.largestConstant(suffix.formulas()),
            Formula.largestConstant(assumptions),
            onPair.largestConstant(),
            onExtended.largestConstant())
        .max()
        .orElse(0);
  }

  /** Takes two members as x and y, and says whether its claims on them fit. */
  boolean takes(Member first, Member second, Bindings values) {
    values.set(x, first.word());
    values.set(y, second.word());
    values.set(i, Fraction.of(first.index()));
    values.set(j, Fraction.of(second.index()));
    return onPair.hold(values);
  }

  /** The fault of claims that some members do not fit, since i and j may mean something else. */
  InputException misfit(String members) {
    return text.unclear(
        "Take "
            + members
            + ". That does not fit your "
            + onPair.text()
            + ". x and y must be any two members of F, and i and j their numbers.");
  }

  /**
   * The fault of conditions that no pair meets, which may be a contradiction that is arrived at.
   */
  InputException vacuous() {
    return text.unclear(
        "No two members meet "
            + English.and(assumptions.stream().map(it -> Notation.quoted(it.text())).toList())
            + ".");
  }

  /** Whether its assumptions, such as i < j, hold for the last pair that it {@link #takes}. */
  boolean assumes(Bindings values) {
    return assumptions.stream().allMatch(it -> it.holds(values));
  }

  /** Its choices of z for that pair, as far as they are words. */
  List<RunWord> suffixes(Bindings values) {
    List<RunWord> words = new ArrayList<>();
    suffix
        .options(values)
        .forEach(option -> Optional.ofNullable(option.value(values)).ifPresent(words::add));
    return words;
  }

  /** The part of its working that is wrong with this z, if one is. */
  Optional<String> slip(RunWord chosen, Closure language, Bindings values) {
    values.set(z, chosen);
    if (!onExtended.hold(values)) {
      return Optional.of(onExtended.text());
    }
    for (ProofText.Equation equation : equations) {
      Boolean isInside = equation.isInside();
      RunWord word = isInside == null ? null : equation.word().value(values);
      if (isInside != null
          && (word == null || language.contains(word, values.budget()) != isInside)) {
        return Optional.of(Notation.quoted(equation.word().text() + (isInside ? " ∈ L" : " ∉ L")));
      }
    }
    return Optional.empty();
  }

  /** Its choices, as they were read. */
  List<String> texts() {
    List<String> texts = new ArrayList<>(List.of(family().text()));
    assumptions.forEach(it -> texts.add(it.text()));
    texts.addAll(suffix.texts());
    return texts;
  }
}
