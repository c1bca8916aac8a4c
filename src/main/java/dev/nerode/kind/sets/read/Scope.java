package dev.nerode.kind.sets.read;

import dev.nerode.budget.Budget;
import dev.nerode.kind.sets.formula.Bindings;
import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.Operator;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.value.Fraction;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the letters of a formula stand for. */
public final class Scope {
  /** What a letter means that is neither a symbol nor a variable yet. */
  public enum NewLetters {
    REFUSED,
    /** It is a new variable if it stands for a number. */
    NUMBERS,
    /** It is a new variable, as is one of a set around this one. */
    ALL
  }

  private final Alphabet alphabet;
  private final String unknownLetter;

  /** Those of the innermost set last. */
  private final List<Variable> variables = new ArrayList<>();

  /** These two are only looked up in, so their order never shows. */
  private final Map<Variable, String> letters = new HashMap<>();

  private final Map<String, NumberTerm> abbreviations = new HashMap<>();

  /** For all that is worked out while reading. */
  private final Budget budget = Budget.standard();

  private NewLetters newLetters = NewLetters.REFUSED;
  private int firstOwn;

  /** {@code unknownLetter} completes "`k` is not in the alphabet, and …", and gives the fix. */
  public Scope(Alphabet alphabet, String unknownLetter) {
    this.alphabet = alphabet;
    this.unknownLetter = unknownLetter;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  public Budget budget() {
    return budget;
  }

  /** An operation; or its result, if the operands are constants and it has one. */
  NumberTerm folded(Operator operator, NumberTerm... operands) {
    NumberTerm operation = NumberTerm.of(operator, operands);
    Fraction result =
        Stream.of(operands).allMatch(NumberTerm.Constant.class::isInstance)
            ? operation.value(new Bindings(budget))
            : null;
    return result == null ? operation : new NumberTerm.Constant(result);
  }

  /** Lets a letter stand for a variable that feedback calls by another. */
  public void rename(Variable variable, String letter) {
    letters.put(variable, letter);
  }

  /** The letter by which a variable is typed. */
  public String letterOf(Variable variable) {
    return letters.getOrDefault(variable, variable.name());
  }

  /** Adds a variable, which hides any other of its name. */
  public Variable declare(String name, boolean isWord) {
    variables.add(new Variable(name, isWord));
    return variables.get(size() - 1);
  }

  /** Lets a letter stand for a formula. */
  public void abbreviate(String name, NumberTerm number) {
    abbreviations.put(name, number);
  }

  public boolean hasAbbreviations() {
    return !abbreviations.isEmpty();
  }

  /** Whether the letter is neither a variable nor an abbreviation. */
  public boolean isFree(String name) {
    return find(name) == null && !abbreviations.containsKey(name);
  }

  /** The number whose name was just read, from a position on. */
  NumberTerm number(String name, FormulaScanner scanner, int position) {
    NumberTerm meant =
        find(name) == null && newLetters != NewLetters.ALL ? abbreviations.get(name) : null;
    return meant != null ? meant : new NumberTerm.Named(variable(name, false, scanner, position));
  }

  /** How many variables there are. */
  public int size() {
    return variables.size();
  }

  /** The variables that came after the first {@code count}. */
  public List<Variable> since(int count) {
    return List.copyOf(variables.subList(count, size()));
  }

  /** Keeps the first {@code count} variables. */
  public void forgetFrom(int count) {
    variables.subList(count, size()).clear();
  }

  /** What a reader makes while new letters mean this. */
  public <T> T with(NewLetters meaning, Supplier<T> reader) {
    NewLetters before = newLetters;
    int firstBefore = firstOwn;
    newLetters = meaning;
    firstOwn = meaning == NewLetters.ALL ? size() : 0;
    try {
      return reader.get();
    } finally {
      newLetters = before;
      firstOwn = firstBefore;
    }
  }

  /** The variable of this name, or null. */
  public @Nullable Variable find(String name) {
    for (int at = size() - 1; at >= firstOwn; at--) {
      if (letterOf(variables.get(at)).equals(name)) {
        return variables.get(at);
      }
    }
    return null;
  }

  boolean spells(String text) {
    return !text.isEmpty() && alphabet.spells(alphabet.word(text));
  }

  /** The variable whose name was just read, from a position on. */
  Variable variable(String name, boolean isWord, FormulaScanner scanner, int position) {
    Variable known = find(name);
    if (known != null && known.isWord() != isWord) {
      throw scanner.fault(
          position,
          Notation.quoted(name)
              + (isWord
                  ? " is a number, but a word must stand here."
                  : " is a word, but a number must stand here; its length is `|" + name + "|`.")
              + " Give each variable a letter of its own.");
    } else if (known != null) {
      return known;
    } else if (newLetters == NewLetters.ALL || (newLetters == NewLetters.NUMBERS && !isWord)) {
      return declare(name, isWord);
    }
    throw scanner.fault(
        position,
        Notation.quoted(name)
            + (isWord ? " is not in the alphabet " + alphabet + ", and " : " ")
            + unknownLetter);
  }
}
