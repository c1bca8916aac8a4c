package dev.nerode.kind.regular.task.words;

import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads typed words and what is said of each: "0110: yes", "accepted: ab, ba", or a heading such as
 * "Rejected:" over a list. Between quotes, anything is a word. Names with nothing but spaces
 * between them are one word.
 */
final class WordClaims {
  /** A word, with whether it is said to be in the language; null if nothing is said. */
  record Claim(String word, @Nullable Boolean accepted, TypedLines.Line line) {}

  private static final List<String> YES =
      List.of(
          "yes",
          "in",
          "inside",
          "accept",
          "accepts",
          "accepted",
          "true",
          "match",
          "matches",
          "matched",
          "✓",
          "✔");
  private static final List<String> NO =
      List.of("no", "out", "outside", "reject", "rejects", "rejected", "false", "✗", "✘", "∉");
  private static final List<String> FILLERS =
      List.of(
          "is",
          "are",
          "does",
          "the",
          "of",
          "and",
          "l",
          "language",
          "word",
          "words",
          "string",
          "strings",
          "verdict",
          "answer",
          "suffix",
          "z",
          "w",
          "none",
          "-",
          "–",
          "—");
  private static final String SEPARATORS = " ,;:=|{}[]()→.>";
  private static final String QUOTES = "\"'`“”‘’";

  private record Token(String text, boolean quoted) {}

  private final Alphabet alphabet;
  private final List<String> asked;
  private final List<Claim> claims = new ArrayList<>();
  private final List<Boolean> bareVerdicts = new ArrayList<>();
  private @Nullable Boolean heading;
  private boolean skippedLine;

  /**
   * Reads every line, and records in {@code typed} those that it cannot.
   *
   * @param asked words that are words even if they spell a verdict
   */
  WordClaims(TypedLines typed, Alphabet alphabet, List<String> asked) {
    this.alphabet = alphabet;
    this.asked = asked;
    for (String bullet : List.of("-", "*", "•")) {
      if (alphabet.hasNames() && alphabet.contains(bullet)) {
        typed.doubt(
            Pattern.compile("^[" + bullet + "] "),
            "This " + bullet + " may be a bullet or a symbol. Put such a word in quotes.");
      }
    }
    for (TypedLines.Line line : typed.lines()) {
      List<Token> tokens = tokens(line.text());
      if (!read(tokens, line)) {
        typed.skip(
            line,
            tokens.stream()
                .anyMatch(token -> word(token).isPresent() || verdict(token).isPresent()));
        heading = null;
        skippedLine = true;
      }
    }
  }

  /** A word as an answer has to spell it. */
  static String written(String word, Alphabet alphabet) {
    boolean plain =
        String.join("", alphabet.split(word)).chars().allMatch(Character::isLetterOrDigit)
            && !isVerdict(word);
    return plain ? Notation.word(word) : "\"" + word + "\"";
  }

  /** Whether a symbol that stands between spaces would be read as something else. */
  static boolean isReserved(String symbol) {
    return isVerdict(symbol)
        || symbol.equals("#")
        || TypedLines.isHeading(new TypedLines.Line(0, symbol + ": yes"));
  }

  private static boolean isVerdict(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return YES.contains(lower) || NO.contains(lower) || lower.equals("not");
  }

  List<Claim> claims() {
    return claims;
  }

  /** Whether the words have no verdicts, and no unread line can have given them one. */
  boolean isPlainList() {
    return !skippedLine && claims.stream().allMatch(claim -> claim.accepted() == null);
  }

  /** The verdicts on lines that have no word. */
  List<Boolean> bareVerdicts() {
    return bareVerdicts;
  }

  private boolean read(List<Token> tokens, TypedLines.Line line) {
    List<Claim> found = new ArrayList<>();
    List<Boolean> verdicts = new ArrayList<>();
    List<String> waiting = new ArrayList<>();
    boolean verdictLeads = false;
    boolean negated = false;
    for (Token token : tokens) {
      Optional<Boolean> verdict = verdict(token);
      Optional<String> word = word(token);
      if (!token.quoted()
          && token.text().equalsIgnoreCase("not")
          && !asked.contains(token.text())) {
        negated = true;
      } else if (verdict.isPresent()) {
        boolean accepted = verdict.get() != negated;
        negated = false;
        verdictLeads |= verdicts.isEmpty() && waiting.isEmpty();
        verdicts.add(accepted);
        waiting.forEach(earlier -> found.add(new Claim(earlier, accepted, line)));
        waiting.clear();
      } else if (word.isPresent() && verdictLeads) {
        found.add(new Claim(word.get(), verdicts.get(verdicts.size() - 1), line));
      } else if (word.isPresent()) {
        waiting.add(word.get());
      } else if (token.quoted() || !FILLERS.contains(token.text().toLowerCase(Locale.ROOT))) {
        return false;
      }
    }
    // Two verdicts with no word are a table's header or a row of answers; neither heads a list.
    if (negated
        || (!verdicts.isEmpty() && !waiting.isEmpty())
        || (!waiting.isEmpty() && heading == null && !bareVerdicts.isEmpty())) {
      return false;
    }
    waiting.forEach(word -> found.add(new Claim(word, heading, line)));
    claims.addAll(found);
    if (found.isEmpty()) {
      bareVerdicts.addAll(verdicts);
    }
    if (!verdicts.isEmpty()) {
      heading =
          verdictLeads && (verdicts.size() == 1 || !found.isEmpty())
              ? verdicts.get(verdicts.size() - 1)
              : null;
    }
    return true;
  }

  private Optional<Boolean> verdict(Token token) {
    String text = token.text().toLowerCase(Locale.ROOT);
    if (token.quoted() ? alphabet.spells(token.text()) : asked.contains(token.text())) {
      return Optional.empty();
    }
    boolean initial = (text.equals("y") || text.equals("n")) && !alphabet.spells(token.text());
    return YES.contains(text) || NO.contains(text) || initial
        ? Optional.of(YES.contains(text) || text.equals("y"))
        : Optional.empty();
  }

  private Optional<String> word(Token token) {
    if (spells(token.text())) {
      return Optional.of(alphabet.word(token.text()));
    }
    return Notation.EMPTY_WORD_SPELLINGS.contains(token.text())
            || token.text().equalsIgnoreCase("empty")
        ? Optional.of("")
        : Optional.empty();
  }

  private List<Token> tokens(String line) {
    // ∈ is a spelling of ε too, but not before the name of a language.
    String text =
        line.replaceAll("∈ *L", " in ")
                .replace("∉", " ∉ ")
                .replace("->", alphabet.uses('-') && alphabet.uses('>') ? "->" : " ")
            + " ";
    List<Token> tokens = new ArrayList<>();
    int from = 0;
    int endOfNames = -1;
    while (from < text.length()) {
      boolean quoted = isQuote(text.charAt(from));
      int to = quoted ? from + 1 : from;
      while (to < text.length() && !(quoted ? isQuote(text.charAt(to)) : isSeparator(text, to))) {
        to++;
      }
      if (to > from) {
        String piece = text.substring(quoted ? from + 1 : from, to);
        boolean names = alphabet.hasNames() && !quoted && spells(piece) && !isVerdict(piece);
        if (names && endOfNames >= 0 && text.substring(endOfNames, from).isBlank()) {
          piece = alphabet.join(tokens.remove(tokens.size() - 1).text(), piece);
        }
        tokens.add(new Token(piece, quoted));
        endOfNames = names ? to : -1;
      }
      from = to + 1;
    }
    return tokens;
  }

  private boolean spells(String text) {
    return alphabet.spells(alphabet.word(text));
  }

  private boolean isQuote(char c) {
    return QUOTES.indexOf(c) >= 0 && !alphabet.uses(c);
  }

  private boolean isSeparator(String text, int at) {
    char c = text.charAt(at);
    return c == ' ' || (SEPARATORS.indexOf(c) >= 0 && !alphabet.uses(c));
  }
}
