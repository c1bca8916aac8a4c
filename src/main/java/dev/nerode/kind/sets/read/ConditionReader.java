package dev.nerode.kind.sets.read;

import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Condition.Relation;
import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.Operator;
import dev.nerode.kind.sets.formula.SetTerm;
import dev.nerode.kind.sets.formula.WordTerm;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads conditions. {@code not} binds tightest, then {@code and}, {@code or} and the comma. */
public final class ConditionReader {
  /** For each {@link Relation}, in order, its spellings. */
  private static final String[][] RELATIONS = {
    {"≤", "<=", "=<"}, {"≥", ">="}, {"≠", "!=", "<>", "/=", "=/="}, {"<"}, {">"}, {"==", "="}
  };

  private final FormulaScanner in;
  private final WordReader words;

  public ConditionReader(FormulaScanner in) {
    this.in = in;
    words = new WordReader(in);
  }

  /** Conditions with commas between them. */
  List<Condition> all() {
    List<Condition> conditions = new ArrayList<>();
    do {
      in.skip("and");
      conditions.addAll(condition().conjuncts());
    } while (in.skip(",", ";", "where", "with"));
    return conditions;
  }

  /** One condition, up to a comma that is not a part of it. */
  public Condition condition() {
    Condition first = disjunction();
    return in.skip("⇒", "=>", "implies") ? implication(first, disjunction()) : first;
  }

  /** One condition, up to an "and" or an "or" that is not in brackets. */
  public Condition single() {
    return in.nested(this::simple);
  }

  private static Condition implication(Condition premise, Condition conclusion) {
    return Condition.Junction.of(false, List.of(new Condition.Not(premise), conclusion));
  }

  private Condition disjunction() {
    List<Condition> alternatives = new ArrayList<>();
    int and = -1;
    do {
      List<Condition> parts = new ArrayList<>(List.of(single()));
      for (int at = in.position(); in.skip("and", "∧", "&&", "&"); parts.add(single())) {
        and = at;
      }
      alternatives.add(Condition.Junction.of(true, parts));
    } while (in.skip("or", "∨")
        || (in.rest().matches(", *or\\b.*") && in.skip(",") && in.skip("or")));
    if (and >= 0 && alternatives.size() > 1) {
      in.doubt(
          and,
          "This `and` joins only what stands on its side of the `or`. Add brackets to say which you"
              + " mean.");
    }
    return Condition.Junction.of(false, alternatives);
  }

  private Condition simple() {
    if (in.skip("not", "¬")) {
      return new Condition.Not(single());
    } else if (in.skip("if")) {
      Condition premise = disjunction();
      in.skip(",");
      in.expect("then");
      return implication(premise, disjunction());
    } else if (in.sees("prime", "even", "odd")) {
      String property = in.letters();
      in.expect(property);
      in.expect("(");
      NumberTerm number = new NumberReader(in).sum();
      in.expect(")");
      return property(property, number);
    }
    return in.firstOf(List.of(this::bracketed, this::onWords, this::onNumbers));
  }

  private Condition bracketed() {
    in.expect("(");
    Condition inner = Condition.Junction.of(true, all());
    in.expect(")");
    return inner;
  }

  private Condition property(String name, NumberTerm number) {
    return name.equalsIgnoreCase("prime")
        ? new Condition.Prime(number)
        : new Condition.Comparison(
            in.scope().folded(Operator.MOD, number, NumberTerm.of(2)),
            Relation.EQUAL,
            NumberTerm.of(name.equalsIgnoreCase("odd") ? 1 : 0));
  }

  /** What is said of a list, as in "i, j ≥ 1", is said of each. */
  private <T> List<T> subjects(Supplier<T> reader) {
    List<T> subjects = new ArrayList<>();
    do {
      subjects.add(reader.get());
    } while (in.skip(","));
    return subjects;
  }

  private static <T> Condition ofEach(List<T> subjects, Function<T, Condition> said) {
    return Condition.Junction.of(true, subjects.stream().map(said).toList());
  }

  private Condition onWords() {
    int from = in.position();
    List<WordTerm> subjects = subjects(words::word);
    boolean denied = in.skip("∉") || in.skip("not");
    Relation relation = denied && !in.sees("=") ? null : relation();
    if (relation == Relation.EQUAL || relation == Relation.UNEQUAL) {
      WordTerm other = words.word();
      if (other.variables().isEmpty() && subjects.get(0).variables().isEmpty()) {
        throw in.fault(from, "This compares two fixed words. Use a variable.");
      }
      return ofEach(
          subjects,
          word -> new Condition.Equality(word, (relation == Relation.EQUAL) != denied, other));
    } else if (relation != null || !(in.skip("∈", "in") || denied)) {
      throw in.expected("`=`, `≠` or `in`");
    }
    SetTerm set = new SetReader(in).inner();
    return ofEach(
        subjects,
        word ->
            denied
                ? new Condition.Not(new Condition.Member(word, set))
                : new Condition.Member(word, set));
  }

  private Condition onNumbers() {
    List<NumberTerm> subjects = subjects(() -> new NumberReader(in).sum());
    in.skip("is");
    boolean denied = in.skip("not");
    Function<NumberTerm, Condition> said;
    if (in.sees("prime", "even", "odd")) {
      String property = in.letters();
      in.expect(property);
      said = number -> property(property, number);
    } else if (in.skip("∈", "in")) {
      said = range();
    } else if (in.sees("≡", "≢")
        || in.rest().matches("(=|≠|!=) *([0-9]+ *mod\\b|[^,=<>≤≥≠]*\\( *mod\\b).*")) {
      said = congruence();
    } else {
      return denied ? new Condition.Not(chain(subjects)) : chain(subjects);
    }
    return ofEach(
        subjects, number -> denied ? new Condition.Not(said.apply(number)) : said.apply(number));
  }

  /** ℕ, which begins at 0, ℤ, their positive part, or a list in braces. */
  private Function<NumberTerm, Condition> range() {
    if (in.skip("{")) {
      List<NumberTerm> listed = subjects(() -> new NumberReader(in).sum());
      in.expect("}");
      return number ->
          Condition.Junction.of(
              false,
              listed.stream()
                  .<Condition>map(it -> new Condition.Comparison(number, Relation.EQUAL, it))
                  .toList());
    }
    boolean isNatural = in.sees("ℕ", "N");
    if (!in.skip("ℕ", "N", "ℤ", "Z")) {
      throw in.expected("`ℕ`, or numbers in braces,");
    }
    int least = in.skip("^+", "^(+)", "+", "_+", "_(+)") ? 1 : 0;
    in.skip("_0", "_(0)");
    return number -> {
      Condition bounded = new Condition.Comparison(number, Relation.AT_LEAST, NumberTerm.of(least));
      Condition whole =
          new Condition.Comparison(
              in.scope().folded(Operator.FLOOR, number), Relation.EQUAL, number);
      return number instanceof NumberTerm.Named
          ? bounded
          : isNatural || least > 0 ? Condition.Junction.of(true, List.of(whole, bounded)) : whole;
    };
  }

  /** "≡ 1 (mod 3)", and "= 1 mod 3", which nobody means as "= 1". */
  private Function<NumberTerm, Condition> congruence() {
    Relation relation =
        in.skip("≡", "=") || !in.skip("≢", "≠", "!=") ? Relation.EQUAL : Relation.UNEQUAL;
    NumberTerm residue = new NumberReader(in).residue();
    boolean bracketed = in.skip("(");
    in.expect("mod");
    NumberTerm modulus = new NumberReader(in).sum();
    if (bracketed) {
      in.expect(")");
    }
    return number ->
        new Condition.Comparison(
            in.scope().folded(Operator.MOD, number, modulus),
            relation,
            in.scope().folded(Operator.MOD, residue, modulus));
  }

  private Condition chain(List<NumberTerm> subjects) {
    List<Condition> links = new ArrayList<>();
    List<NumberTerm> left = subjects;
    for (Relation relation = relation(); relation != null; relation = relation()) {
      int from = in.position();
      boolean bare = !in.sees("(");
      NumberTerm right = new NumberReader(in).sum();
      boolean equates = relation == Relation.EQUAL || relation == Relation.UNEQUAL;
      if (bare
          && equates
          && NumberReader.isRemainder(right)
          && !NumberReader.isRemainder(left.get(0))) {
        in.doubt(
            from,
            "`mod` is applied to the right side alone. Put that in brackets if you mean it; a"
                + " congruence is written `n ≡ m (mod 3)`.");
      }
      for (NumberTerm number : left) {
        links.add(new Condition.Comparison(number, relation, right));
      }
      left = List.of(right);
    }
    if (links.isEmpty()) {
      throw in.expected("a comparison, such as `=` or `≥`,");
    }
    return Condition.Junction.of(true, links);
  }

  private @Nullable Relation relation() {
    for (Relation relation : Relation.values()) {
      if (!in.sees("=>") && in.skip(RELATIONS[relation.ordinal()])) {
        return relation;
      }
    }
    return null;
  }
}
