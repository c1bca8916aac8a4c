package dev.nerode.kind.sets.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.SetTerm;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;

/** Reads sets in braces, regular expressions, and their unions, intersections and complements. */
public final class SetReader {
  private final FormulaScanner in;
  private final Scope scope;

  /** Inside a set, {@code and} and {@code or} join its conditions, and not sets. */
  private boolean isInner;

  public SetReader(FormulaScanner in) {
    this.in = in;
    scope = in.scope();
  }

  /** A whole description, perhaps after "L =". */
  public SetTerm whole() {
    if (in.rest().matches("L(_.|_\\([^)]*\\)|[0-9]*) *:?=.*")) {
      in.moveTo(in.position() + in.rest().indexOf('=') + 1);
    }
    SetTerm set = union();
    if (in.sees("{", "*", "^")) {
      throw in.fault(
          "Sets cannot be concatenated, starred or reversed: describe the whole word in one set."
              + " For the complement, put `not` before it.");
    }
    in.end();
    return set;
  }

  /** A regular expression. */
  public SetTerm.Regular regular() {
    WordTerm pattern = new WordReader(in).choices();
    if (!pattern.variables().isEmpty()) {
      throw in.fault("A regular expression must stand here, with no variable in it.");
    }
    return in.nested(() -> SetTerm.Regular.of(pattern, scope.alphabet(), scope.budget()));
  }

  /** What follows an {@code in}. */
  SetTerm inner() {
    isInner = true;
    return union();
  }

  private SetTerm union() {
    SetTerm set = intersection();
    while (in.skip("∪", "union") || (!isInner && in.skip("or"))) {
      set = new SetTerm.Combination(set, false, intersection());
    }
    return set;
  }

  private SetTerm intersection() {
    SetTerm set = in.nested(this::operand);
    while (true) {
      if (in.skip("∖", "-")) {
        set = new SetTerm.Combination(set, true, new SetTerm.Complement(in.nested(this::operand)));
      } else if (in.skip("∩") || (!isInner && in.skip("and"))) {
        set = new SetTerm.Combination(set, true, in.nested(this::operand));
      } else {
        return set;
      }
    }
  }

  private SetTerm operand() {
    if (in.skip("not", "¬", "complement")) {
      in.skip("of");
      return new SetTerm.Complement(in.nested(this::operand));
    }
    return in.firstOf(
        in.sees("(")
            ? List.of(this::pattern, this::bracketed)
            : in.sees("{") ? List.of(this::pattern, this::builder) : List.of(this::pattern));
  }

  private SetTerm bracketed() {
    in.expect("(");
    SetTerm set = union();
    in.expect(")");
    return set;
  }

  /** An expression, whose powers may be numbers of the set around it, as in Σ^n. */
  private SetTerm pattern() {
    int from = in.position();
    return setOf(new WordReader(in).choices(), from);
  }

  private SetTerm setOf(WordTerm pattern, int from) {
    return pattern.variables().isEmpty()
        ? SetTerm.Regular.of(pattern, scope.alphabet(), scope.budget())
        : built(pattern, List.of(), List.of(), from);
  }

  /** A set in braces, with variables of its own. */
  public SetTerm.Builder builder() {
    return in.nested(this::braces);
  }

  private SetTerm.Builder braces() {
    int outer = scope.size();
    in.expect("{");
    int from = in.position();
    WordTerm pattern = scope.with(Scope.NewLetters.ALL, new WordReader(in)::sequence);
    List<Variable> own = scope.since(outer);
    List<Condition> conditions = scope.with(Scope.NewLetters.REFUSED, () -> conditions(pattern));
    in.expect("}");
    scope.forgetFrom(outer);
    for (Variable variable : own) {
      if (scope.find(variable.name()) != null) {
        in.doubt(
            from,
            "The "
                + Notation.quoted(variable.name())
                + " of this inner set is a new one, and not that of the set around it. Give it"
                + " another letter, or leave out the braces.");
      }
    }
    return built(pattern, conditions, own, from);
  }

  /** The domain, as in { w ∈ Σ* | … }, and all that follows the bar. */
  private List<Condition> conditions(WordTerm pattern) {
    List<Condition> conditions = new ArrayList<>();
    if (pattern.isDefinite() && in.skip("∈", "in")) {
      int from = in.position();
      conditions.add(new Condition.Member(pattern, setOf(new WordReader(in).sequence(), from)));
    }
    if (in.skip("|", ":", ";", ",", "where", "with", "s.t.")
        || (in.skip("such") && in.skip("that"))) {
      conditions.addAll(new ConditionReader(in).all());
    } else if (!in.sees("}")) {
      throw in.expected("`|` or `}`");
    }
    return conditions;
  }

  private SetTerm.Builder built(
      WordTerm pattern, List<Condition> conditions, List<Variable> own, int from) {
    try {
      return SetTerm.Builder.of(pattern, conditions, own, scope.alphabet(), scope.budget());
    } catch (InputException unsettled) {
      throw in.fault(Math.max(from, in.position() - 1), unsettled.diagnostics().get(0).message());
    }
  }
}
