package dev.nerode.kind.proof;

import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Formula;
import dev.nerode.kind.sets.read.ConditionReader;
import dev.nerode.kind.sets.read.FormulaScanner;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A choice that may be made case by case: "i = 0 if |y| < p", "i = 2 or 3 otherwise". */
final class Cases<T extends Formula> {
  private static final int MOST_OPTIONS = 12;

  /** Any of the options may do. The guard is null for the case that is left. */
  private record Case<T>(List<T> options, @Nullable Condition guard) {}

  private final String letter;
  private final List<Case<T>> cases = new ArrayList<>();

  Cases(String letter) {
    this.letter = letter;
  }

  /** Reads a case, if one comes next. Its guard may stand before it or after it. */
  boolean read(FormulaScanner in, Supplier<T> reader) {
    Condition guard = null;
    boolean isLast = in.skip("otherwise", "else");
    if (in.skip("if", "when")) {
      guard = new ConditionReader(in).condition();
    } else if (!isLast && !in.rest().matches(letter + " *:?=.*")) {
      return false;
    }
    in.skip(",", ":");
    in.skip("then");
    List<T> options = new ArrayList<>();
    do {
      if (in.rest().matches(letter + " *:?=.*")) {
        in.expect(letter);
        in.skip(":=", "=");
      } else if (options.isEmpty() && !isLast) {
        throw in.expected("`" + letter + " =`");
      }
      options.add(reader.get());
    } while (options.size() < MOST_OPTIONS && in.skip("or"));
    if (guard == null && in.rest().matches(",? *(if|when)\\b.*") && !isLast) {
      in.skip(",");
      in.skip("if", "when");
      guard = new ConditionReader(in).condition();
    } else if (guard == null && in.rest().matches(",? *(otherwise|else)[ .]*")) {
      in.skip(",");
      in.skip("otherwise", "else");
    }
    if (guard == null && cases.stream().anyMatch(earlier -> earlier.guard == null)) {
      throw in.fault(
          "There is already a line for "
              + letter
              + ". Give one, or say with `if` when each applies.");
    }
    return cases.add(new Case<>(options, guard));
  }

  void add(List<T> options) {
    cases.add(new Case<>(options, null));
  }

  boolean isEmpty() {
    return cases.isEmpty();
  }

  /** Those of the first case whose guard holds, else of the one with no guard, else none. */
  List<T> options(Bindings values) {
    List<T> otherwise = List.of();
    for (Case<T> each : cases) {
      if (each.guard == null) {
        otherwise = each.options;
      } else if (each.guard.holds(values)) {
        return each.options;
      }
    }
    return otherwise;
  }

  /** Its options and its guards. */
  List<Formula> formulas() {
    List<Formula> formulas = new ArrayList<>();
    for (Case<T> each : cases) {
      formulas.addAll(each.options);
      Optional.ofNullable(each.guard).ifPresent(formulas::add);
    }
    return formulas;
  }

  List<String> texts() {
    return cases.stream()
        .map(
            each ->
                letter
                    + " = "
                    + Formula.joined(each.options, " or ")
                    + (each.guard == null
                        ? cases.size() > 1 ? " otherwise" : ""
                        : " if " + each.guard.text()))
        .toList();
  }
}
