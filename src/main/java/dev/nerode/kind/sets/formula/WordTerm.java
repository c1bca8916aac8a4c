package dev.nerode.kind.sets.formula;

import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A formula for a word; or, if it has a choice or a star in it, a pattern for several. */
public sealed interface WordTerm extends Formula {
  /** Null for a pattern, and where a power is not one of 0, 1, 2 and so on. */
  @Nullable RunWord value(Bindings values);

  /** Whether it is one word, once its variables have values. */
  default boolean isDefinite() {
    return parts().stream().allMatch(part -> !(part instanceof WordTerm word) || word.isDefinite());
  }

  /** Its text as the base of a power. */
  default String tight() {
    return "(" + text() + ")";
  }

  /** Symbols as they stand. */
  record Literal(RunWord word, Alphabet alphabet) implements WordTerm {
    @Override
    public RunWord value(Bindings values) {
      return word;
    }

    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public int largestConstant() {
      return word.length().intValue();
    }

    @Override
    public String text() {
      return Notation.word(
          alphabet.join(word.spelt(alphabet).stream().map(Literal::quoted).toList()));
    }

    private static String quoted(String symbol) {
      return Character.isLetterOrDigit(symbol.charAt(0)) || symbol.equals("#")
          ? symbol
          : "'" + symbol + "'";
    }

    @Override
    public String tight() {
      return word.length().intValue() > 1 ? "(" + text() + ")" : text();
    }
  }

  /** A variable's word. */
  record Named(Variable variable) implements WordTerm {
    @Override
    public @Nullable RunWord value(Bindings values) {
      return values.word(variable);
    }

    @Override
    public List<Formula> parts() {
      return List.of();
    }

    @Override
    public Set<Variable> variables() {
      return Set.of(variable);
    }

    @Override
    public String text() {
      return variable.name();
    }

    @Override
    public String tight() {
      return text();
    }
  }

  /** One after another. */
  record Sequence(List<WordTerm> parts) implements WordTerm {
    @Override
    public @Nullable RunWord value(Bindings values) {
      List<RunWord> words = new ArrayList<>();
      int weight = 0;
      for (WordTerm part : parts) {
        RunWord word = part.value(values);
        if (word == null) {
          return null;
        }
        words.add(word);
        weight += word.weight();
        RunWord.requireRoom(weight);
      }
      return paid(RunWord.joined(words), values);
    }

    @Override
    public String text() {
      return Formula.joined(parts, " ");
    }
  }

  /** So many copies. */
  record Power(WordTerm base, NumberTerm times) implements WordTerm {
    @Override
    public @Nullable RunWord value(Bindings values) {
      RunWord word = base.value(values);
      Fraction count = times.value(values);
      return word == null || count == null || !count.isNatural()
          ? null
          : paid(word.power(count.top()), values);
    }

    @Override
    public List<Formula> parts() {
      return List.of(base, times);
    }

    @Override
    public String text() {
      return base.tight() + "^" + times.tight();
    }
  }

  /** Backwards. */
  record Reversal(WordTerm base) implements WordTerm {
    @Override
    public @Nullable RunWord value(Bindings values) {
      RunWord word = base.value(values);
      return word == null ? null : paid(word.reversed(), values);
    }

    @Override
    public List<Formula> parts() {
      return List.of(base);
    }

    @Override
    public String text() {
      return base.variables().stream().anyMatch(Variable::isWord)
          ? base.tight() + "^R"
          : "rev(" + base.text() + ")";
    }
  }

  /** Any one of some; {@code isAlphabet} if it was written Σ. */
  record Choice(List<WordTerm> parts, boolean isAlphabet) implements WordTerm {
    @Override
    public @Nullable RunWord value(Bindings values) {
      return null;
    }

    @Override
    public boolean isDefinite() {
      return false;
    }

    @Override
    public String text() {
      return isAlphabet
          ? "Σ"
          : parts.isEmpty() ? Notation.EMPTY_SET : "(" + Formula.joined(parts, " | ") + ")";
    }

    @Override
    public String tight() {
      return text();
    }
  }

  /** Any number of copies, from {@code least} on, which is 0 or 1. */
  record Star(WordTerm base, int least) implements WordTerm {
    @Override
    public @Nullable RunWord value(Bindings values) {
      return null;
    }

    @Override
    public boolean isDefinite() {
      return false;
    }

    @Override
    public List<Formula> parts() {
      return List.of(base);
    }

    @Override
    public String text() {
      return base.tight() + (least == 0 ? "*" : "^+");
    }
  }

  private static RunWord paid(RunWord word, Bindings values) {
    values.budget().spend(1L + word.weight());
    return word;
  }
}
