package dev.nerode.kind.sets.read;

import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.value.RunWord;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads words with powers and variables, and patterns, which also have stars and choices. */
public final class WordReader {
  /** Symbols that need quotes, since they are signs of the notation too. */
  private static final String SIGNS = "(){}|^*+,:;=<>!'\"≠∈∉∪∩";

  private static final String[] EMPTY_WORDS = {
    "ε", "ϵ", "ɛ", "λ", "Λ", "\"\"", "''", "epsilon", "eps", "lambda"
  };

  private final FormulaScanner in;
  private final Alphabet alphabet;
  private int brackets;

  public WordReader(FormulaScanner in) {
    this.in = in;
    alphabet = in.scope().alphabet();
  }

  /** One word, with no star and no choice. */
  public WordTerm word() {
    int from = in.position();
    WordTerm word = sequence();
    if (!word.isDefinite()) {
      throw in.fault(
          from,
          Notation.quoted(word.text())
              + " stands for many words, but one word must stand here. Use powers, as in `"
              + alphabet.symbol(0)
              + "^p`.");
    }
    return word;
  }

  /** A pattern whose choices need no brackets round them. */
  public WordTerm choices() {
    return choices("|");
  }

  private WordTerm choices(String... between) {
    List<WordTerm> choices = new ArrayList<>(List.of(sequence()));
    while (in.skip(between)) {
      choices.add(sequence());
    }
    return choices.size() == 1 ? choices.get(0) : new WordTerm.Choice(choices, false);
  }

  /** A pattern whose choices are in brackets. */
  public WordTerm sequence() {
    List<WordTerm> parts = new ArrayList<>();
    do {
      WordTerm next = in.nested(this::factor);
      int last = parts.size() - 1;
      if (last >= 0
          && parts.get(last) instanceof WordTerm.Literal before
          && next instanceof WordTerm.Literal after) {
        parts.set(last, literal(RunWord.joined(List.of(before.word(), after.word()))));
      } else {
        parts.add(next);
      }
    } while (in.skip("·", "∘") || seesAtom());
    return parts.size() == 1 ? parts.get(0) : new WordTerm.Sequence(parts);
  }

  private boolean seesAtom() {
    return !in.seesKeyword()
        && (in.sees("(", "{", "\"\"", "∅")
            || !symbol().isEmpty()
            || !in.quoted(in.position()).isEmpty()
            || !in.letters().isEmpty()
            || !in.digits().isEmpty());
  }

  private WordTerm factor() {
    WordTerm term = atom();
    while (true) {
      boolean touches = in.adjacent().startsWith("+");
      int at = in.position();
      if (in.sees("*") && alphabet.contains("*")) {
        in.doubt(at, "This `*` repeats what is before it. Write `'*'` for the symbol, or `^*`.");
      }
      if (in.skip("*", "^*", "^(*)")) {
        term = new WordTerm.Star(term, 0);
      } else if (in.skip("^+", "^(+)") || skipsRepeat(touches)) {
        term = new WordTerm.Star(term, 1);
      } else {
        in.moveTo(at);
        if (!in.skip("^")) {
          return term;
        }
        term =
            isReversed(term)
                ? new WordTerm.Reversal(term)
                : new WordTerm.Power(term, new NumberReader(in).power());
      }
    }
  }

  /** Passes a + that repeats: with no word after it, or outside brackets as in "a+ b". */
  private boolean skipsRepeat(boolean touches) {
    return in.skip("+")
        && ((touches && brackets == 0 && in.adjacent().startsWith(" ") && !alphabet.contains("+"))
            || !seesAtom());
  }

  /** Passes the mark of a reversal. After one symbol, its letter is a number like any other. */
  private boolean isReversed(WordTerm base) {
    boolean hasWord = base.variables().stream().anyMatch(Variable::isWord);
    String marks = hasWord ? "RrT" : base.tight().startsWith("(") ? "R" : "";
    String rest = in.rest();
    String mark =
        rest.startsWith("(")
            ? rest.substring(1, Math.max(1, rest.indexOf(')'))).trim()
            : rest.substring(0, Math.min(1, rest.length()));
    boolean isMark = mark.length() == 1 && marks.contains(mark) && in.scope().find(mark) == null;
    in.moveTo(in.position() + (!isMark ? 0 : rest.startsWith("(") ? rest.indexOf(')') + 1 : 1));
    return isMark;
  }

  private WordTerm atom() {
    int from = in.position();
    String quoted = in.quoted(from);
    String symbol = quoted.isEmpty() ? symbol() : quoted;
    if (in.seesKeyword()) {
      throw in.expected("a word");
    } else if (in.letters().length() > 2 && in.skip(EMPTY_WORDS)) {
      return literal(RunWord.EMPTY);
    } else if (in.skip("rev", "reverse")) {
      return new WordTerm.Reversal(atom());
    } else if (!symbol.isEmpty()) {
      in.moveTo(from + symbol.length() + (quoted.isEmpty() ? 0 : 2));
      return literal(RunWord.of(alphabet.split(alphabet.word(symbol)), alphabet));
    } else if (in.skip(EMPTY_WORDS)) {
      return literal(RunWord.EMPTY);
    } else if (in.skip("Σ", "Sigma")) {
      return new WordTerm.Choice(
          IntStream.range(0, alphabet.size())
              .<WordTerm>mapToObj(index -> literal(RunWord.of(index)))
              .toList(),
          true);
    } else if (in.skip("∅")) {
      return new WordTerm.Choice(List.of(), false);
    } else if (in.skip("(")) {
      brackets++;
      WordTerm group = choices("|", "∪", "+");
      brackets--;
      in.expect(")");
      if (alphabet.contains("(") && !(group instanceof WordTerm.Choice) && !in.sees("^", "*")) {
        in.doubt(from, "These brackets only group. Write `'('` and `')'` for the symbols.");
      }
      return group;
    }
    return in.sees("{") ? listed() : variable();
  }

  /** Words in braces, as in {0, 1}*. */
  private WordTerm listed() {
    int from = in.position();
    in.expect("{");
    WordTerm listed = in.sees("}") ? new WordTerm.Choice(List.of(), false) : choices(",");
    if (!listed.variables().isEmpty()) {
      throw in.fault(
          from,
          "A set with variables cannot be a part of a word. Describe the whole word in one set.");
    }
    in.expect("}");
    return listed;
  }

  private WordTerm variable() {
    int from = in.position();
    String letters = in.letters();
    if (letters.isEmpty()) {
      throw in.digits().isEmpty()
          ? in.expected("a word")
          : in.fault(
              Notation.quoted(in.digits().substring(0, 1))
                  + " is not in the alphabet "
                  + alphabet
                  + ". Correct the one or the other; a longer power needs brackets.");
    }
    StringBuilder name = new StringBuilder(in.name());
    for (;
        in.adjacent().matches("[0-9].*") && !alphabet.uses(in.adjacent().charAt(0));
        in.moveTo(in.position() + 1)) {
      name.append(in.adjacent().charAt(0));
    }
    if (in.scope().find(name.toString()) == null
        && letters.length() > 2
        && letters.chars().anyMatch(this::isUnusual)) {
      throw in.fault(
          from,
          Notation.quoted(letters)
              + " is neither a word over "
              + alphabet
              + " nor a part of the notation. Say it with symbols, powers and conditions.");
    } else if (in.scope().find(name.toString()) == null && isUnusual(name.charAt(0))) {
      in.doubt(
          from,
          Notation.quoted(name.toString())
              + " is not in the alphabet "
              + alphabet
              + ", so it stands for any word. If you mean that, call it `u`, `v` or `w`.");
    }
    return new WordTerm.Named(in.scope().variable(name.toString(), true, in, from));
  }

  /** Books name words by the last letters, or in Greek. */
  private boolean isUnusual(int letter) {
    return letter < 'p' && !alphabet.uses(letter);
  }

  /** The longest symbol that comes next and needs no quotes, or "". */
  String symbol() {
    String rest = in.rest();
    String longest = "";
    for (String symbol : alphabet.symbols()) {
      longest =
          symbol.length() > longest.length() && rest.startsWith(symbol) && !SIGNS.contains(symbol)
              ? symbol
              : longest;
    }
    return longest;
  }

  /** Symbols as they stand, up to a bracket; only one if {@code single}. */
  WordTerm.Literal symbols(boolean single) {
    List<RunWord> parts = new ArrayList<>();
    do {
      if (symbol().isEmpty() && in.quoted(in.position()).isEmpty()) {
        throw in.expected("a symbol of " + alphabet + " to count");
      }
      parts.add(atom() instanceof WordTerm.Literal it ? it.word() : RunWord.EMPTY);
    } while (!single && !in.sees("(", ")", ","));
    RunWord word = RunWord.joined(parts);
    if (word.runs() == 0) {
      throw in.expected("a symbol of " + alphabet + " to count");
    }
    return literal(word);
  }

  private WordTerm.Literal literal(RunWord word) {
    return new WordTerm.Literal(word, alphabet);
  }
}
