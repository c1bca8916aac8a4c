package dev.nerode.kind.regular.regex;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.plain.MathsLetters;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Optional;

/**
 * Finds symbols in the text of an expression over an alphabet with names. A run of the characters
 * that names are made of is read whole, so that {@code coins} is never {@code coin} and a rest.
 */
public final class NameRuns {
  /** Letters that are signs, unless a symbol has them. */
  private static final String SIGN_LETTERS = "Σεϵɛ𝜀𝜖λ𝜆ΛØøϕφΦ";

  private final Alphabet alphabet;
  private final Alphabet characters;

  NameRuns(Alphabet alphabet) {
    this.alphabet = alphabet;
    characters = Alphabet.of(String.join("", alphabet.symbols()));
  }

  /** Where the run ends that begins at an offset; that offset, if none does. */
  int endOfRun(String text, int from) {
    int end = from;
    while (end < text.length() && isInName(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private boolean isInName(int c) {
    String character = Alphabet.text(c);
    return characters.contains(character)
        ? !Signs.OPERATORS.contains(character)
        : c == '_' || (Character.isLetterOrDigit(c) && !SIGN_LETTERS.contains(character));
  }

  /** Whether a run is no symbol, but punctuation or a word for ε or for union. */
  boolean isSign(String text, int from, int to) {
    String run = text.substring(from, to);
    boolean sign =
        Notation.EMPTY_WORD_SPELLINGS.contains(run)
            || RegexParser.isPlainEpsilon(run, alphabet)
            || (run.length() == 1 && (run.equals("U") || !Character.isLetterOrDigit(run.charAt(0))))
            || (Signs.UNION_WORDS.contains(run + " ")
                && text.startsWith(" " + run + " ", from - 1));
    return sign && !alphabet.contains(run);
  }

  /**
   * The symbols that a run spells, or else the run as one foreign symbol.
   *
   * @throws InputException for a person to look at, if it spells two different words
   */
  List<String> symbols(String text, int from, int to) {
    StringBuilder plain = new StringBuilder();
    for (int c : Alphabet.codePoints(text.substring(from, to))) {
      plain.appendCodePoint(characters.contains(Alphabet.text(c)) ? c : MathsLetters.plain(c));
    }
    String run = plain.toString();
    Optional<Diagnostic> doubt = ambiguity(run, alphabet);
    if (doubt.isPresent()) {
      throw new InputException(doubt.get().at(Place.in(text, from)));
    }
    return alphabet.split(alphabet.word(run));
  }

  /** A call for a person, if text with no spaces spells two different words. */
  public static Optional<Diagnostic> ambiguity(String run, Alphabet alphabet) {
    List<String> words =
        alphabet.readings(run).stream().map(alphabet::join).map(Notation::quoted).toList();
    return words.size() < 2
        ? Optional.empty()
        : Optional.of(
            Diagnostic.review(
                "ambiguous-symbols",
                Notation.quoted(run)
                    + " can be read as "
                    + English.or(words)
                    + ". Put spaces between the symbols."));
  }
}
