package dev.nerode.kind.regular.regex;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.regular.regex.Token.Type;
import dev.nerode.syntax.plain.MathsLetters;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cuts an expression's text into tokens, taking each sign in its usual spellings. */
final class RegexScanner {
  private final String text;
  private final @Nullable Alphabet alphabet;
  private final @Nullable NameRuns names;
  private final boolean jflap;
  private final Braces braces;
  private final List<Token> tokens = new ArrayList<>();
  private final Set<String> digitsSeen = new HashSet<>();
  private int at;
  private int nodes;
  private int openSets;
  private boolean usesSets;

  private RegexScanner(String text, @Nullable Alphabet alphabet, boolean jflap, Braces braces) {
    this.text = text;
    this.alphabet = alphabet;
    names = alphabet != null && alphabet.hasNames() ? new NameRuns(alphabet) : null;
    this.jflap = jflap;
    this.braces = braces;
  }

  static List<Token> scan(String text, @Nullable Alphabet alphabet, boolean jflap, Braces braces) {
    RegexScanner scanner = new RegexScanner(text, alphabet, jflap, braces);
    int end = jflap ? text.length() : scanner.enterFrame();
    while (scanner.at < end) {
      scanner.next(end);
    }
    // Who writes one set in braces means the others as sets too, the earlier ones included.
    return braces == Braces.AUTO && scanner.usesSets
        ? scan(text, alphabet, jflap, Braces.SETS)
        : scanner.tokens;
  }

  /** Steps inside a programmer's ^…$, and returns where the expression ends. */
  private int enterFrame() {
    int end = text.stripTrailing().length();
    skipSpaces();
    boolean closed =
        !isSymbol('$')
            && end > at + 1
            && text.charAt(end - 1) == '$'
            && text.charAt(end - 2) != '\\';
    return closed && (alphabet == null || isForeign('^')) && skip("^") ? end - 1 : text.length();
  }

  private void next(int end) {
    int start = at;
    int c = text.codePointAt(at);
    List<String> named = skipNames(end);
    if (!named.isEmpty()) {
      named.forEach(name -> add(Token.atom(symbol(name), start)));
    } else if (isPlain(c)) {
      at += Character.charCount(c);
      add(Token.atom(symbol(Alphabet.text(c)), start));
    } else if (skipAny(Notation.EMPTY_WORD_SPELLINGS)
        || skip("()")
        || skip("!")
        || skipPlainEpsilon()) {
      add(Token.atom(Regex.EMPTY_WORD, start));
    } else if (skipAny(Notation.EMPTY_SET_SPELLINGS)) {
      add(Token.atom(Regex.EMPTY_SET, start));
    } else if (c == '\\') {
      backslash(start);
    } else if (skip("(?:")) {
      add(Token.of(Type.OPEN, start));
    } else if (skipUnionWord()) {
      add(Token.of(Type.UNION, start));
    } else {
      at += Character.charCount(c);
      if (!Notation.isSpace(c)) {
        add(sign(c, start));
      }
    }
  }

  /** Skips a run of names, and returns them. */
  private List<String> skipNames(int limit) {
    int start = at;
    int end = names == null ? at : Math.min(limit, names.endOfRun(text, at));
    if (names == null || end == start || names.isSign(text, start, end)) {
      return List.of();
    }
    at = end;
    return names.symbols(text, start, end);
  }

  private boolean skipPlainEpsilon() {
    return RegexParser.isPlainEpsilon(text.substring(at, at + 1), alphabet)
        && (skip("e") || skip("E"));
  }

  /** Skips a U, u or "or" that stands between spaces for a union sign. */
  private boolean skipUnionWord() {
    for (String word : Signs.UNION_WORDS) {
      if (text.startsWith(" " + word, at - 1)
          && (alphabet == null ? !word.equals("u ") : names != null || isForeign(word.charAt(0)))) {
        return skip(word);
      }
    }
    return false;
  }

  /** A programmer's \\d, or an escaped symbol. */
  private void backslash(int start) {
    at++;
    int end = at;
    while (end < text.length() && Character.isLetter(text.charAt(end))) {
      end++;
    }
    if (text.startsWith("d", at)
        && (alphabet == null ? end - at < 3 : alphabet.spells(text.substring(at + 1, end)))) {
      at++;
      Alphabet digits = Alphabet.of("0123456789");
      add(
          Token.atom(
              anyOf(alphabet == null ? digits : digits.without(digits.without(alphabet))), start));
    } else {
      add(Token.atom(symbol(Alphabet.text(escaped(start))), start));
    }
  }

  /** After a Σ: the symbols that "− {0, 1}" or "− 1" takes away, if that comes next. */
  private Alphabet takenAway(Alphabet all, int start) {
    int sigma = at;
    skipSpaces();
    char sign = at < text.length() ? text.charAt(at) : ' ';
    if (RegexParser.MINUS_SIGNS.indexOf(sign) < 0
        || isSymbol(sign)
        || (sign == '\\'
            && (isSymbol('{') || !text.substring(at + 1).stripLeading().startsWith("{")))) {
      at = sigma;
      return Alphabet.EMPTY;
    }
    at++;
    skipSpaces();
    int end =
        skip("{")
            ? text.indexOf('}', at)
            : names == null ? Math.min(at + 1, text.length()) : names.endOfRun(text, at);
    List<String> listed =
        Stream.of(text.substring(at, Math.max(at, end)).split(",")).map(String::strip).toList();
    if (!listed.stream().allMatch(all::contains)) {
      throw fault(
          start, "Only symbols can be taken from Σ. List them in braces, as in Σ − {0, 1}.");
    }
    at = end + (text.charAt(at - 1) == '{' ? 1 : 0);
    return Alphabet.of(listed);
  }

  /** Whether the character is a symbol here, even if it could be a sign. */
  private boolean isPlain(int c) {
    if (jflap) {
      return "()*+!".indexOf(c) < 0
          && (alphabet == null ? "?[]{}\\^.,".indexOf(c) >= 0 : isSymbol(c));
    }
    // A letter of the alphabet may still begin "eps" or "lambda"; skipAny decides that.
    return Signs.OPERATORS.indexOf(c) < 0 && isSymbol(c) && !Character.isLetter(c);
  }

  private Token sign(int c, int start) {
    if (Signs.UNIONS.indexOf(c) >= 0 || (c == ',' && openSets > 0) || (c == 'U' && isForeign(c))) {
      return Token.of(Type.UNION, start);
    } else if (Signs.STARS.indexOf(c) >= 0) {
      return Token.repeat(0, Token.UNBOUNDED, start);
    } else if (Signs.POWERS.indexOf(c) >= 0) {
      int count = Signs.POWERS.indexOf(c);
      while (at < text.length() && Signs.POWERS.indexOf(text.charAt(at)) >= 0) {
        count =
            Math.min(10 * count + Signs.POWERS.indexOf(text.charAt(at++)), RegexParser.MAX_NODES);
      }
      return Token.repeat(count, count, start);
    } else if (Signs.DOTS.indexOf(c) >= 0) {
      return Token.of(Type.DOT, start);
    } else if ((c == 'Σ' || c == '∑') && alphabet != null && isForeign(c)) {
      return Token.atom(anyOf(alphabet.without(takenAway(alphabet, start))), start);
    } else if (c == '.' && isForeign(c)) {
      throw fault(
          start,
          "A dot can mean \"any symbol\" or \"followed by\". Write Σ for any symbol, and nothing"
              + " between two parts that follow each other.");
    }
    return switch (c) {
      case '(', '（' -> Token.of(Type.OPEN, start);
      case ')', '）' -> Token.of(Type.CLOSE, start);
      case '+', '＋' -> Token.of(Type.PLUS, start);
      case '⁺' -> Token.repeat(1, Token.UNBOUNDED, start);
      case '?' -> Token.repeat(0, 1, start);
      case '^' -> superscript(start);
      case '[' -> Token.atom(symbolClass(start), start);
      case ']' ->
          throw fault(start, "This ] has no [ before it. Add one, or write \\] for the symbol.");
      case '{' -> brace(start);
      case '}' -> closeSet(start);
      default -> Token.atom(symbol(Alphabet.text(isSymbol(c) ? c : MathsLetters.plain(c))), start);
    };
  }

  private Token superscript(int start) {
    if (skip("*") || skip("{*}") || skip("∗")) {
      return Token.repeat(0, Token.UNBOUNDED, start);
    } else if (skip("+") || skip("{+}")) {
      return Token.repeat(1, Token.UNBOUNDED, start);
    }
    boolean braced = skip("{");
    int from = at;
    int count = number();
    // In 0^21 nobody can tell where the power ends and the next symbol begins.
    boolean runsOn =
        !braced && at - from > 1 && (alphabet == null || endsSymbol(text.charAt(at - 1)));
    if (count < 0 || runsOn || (braced && !skip("}"))) {
      throw fault(start, "After ^ write *, + or a number in braces, as in a^{3}.");
    }
    return Token.repeat(count, count, start);
  }

  /**
   * {@code {2}} and {@code {2,5}} repeat what precedes them; other braces list a set, as in {@code
   * {0,1}*}.
   */
  private Token brace(int start) {
    boolean hasOperand = !tokens.isEmpty() && tokens.get(tokens.size() - 1).endsOperand();
    skipSpaces();
    int min = number();
    int max = min;
    skipSpaces();
    if (skip(",")) {
      skipSpaces();
      max = number();
      skipSpaces();
    }
    if (hasOperand && min >= 0 && skip("}") && !listsDigits(start, min, max)) {
      if (max != Token.UNBOUNDED && max < min) {
        throw fault(start, "These bounds are the wrong way round. Write the smaller one first.");
      }
      return Token.repeat(min, max, start);
    }
    at = start + 1;
    return openSet(start);
  }

  /** Whether the braces just passed, which would do as a count, are meant as a set. */
  private boolean listsDigits(int start, int min, int max) {
    String inside = text.substring(start + 1, at - 1).replace(" ", "");
    if (max == Token.UNBOUNDED || !Stream.of(inside.split(",")).allMatch(this::mayBeWord)) {
      return false;
    } else if (braces != Braces.AUTO) {
      return braces == Braces.SETS;
    }
    boolean leadingZero =
        Stream.of(inside.split(",")).anyMatch(n -> n.length() > 1 && n.startsWith("0"));
    return leadingZero
        || max < min
        || tokens.get(tokens.size() - 1).max() == Token.UNBOUNDED
        || (startsStar() && (min != max || min <= 1));
  }

  /** With no alphabet, a digit other than 0 and 1 is taken for a symbol once it has been one. */
  private boolean mayBeWord(String digits) {
    return alphabet == null
        ? digits.chars().allMatch(c -> c <= '1' || digitsSeen.contains(Alphabet.text(c)))
        : alphabet.spells(alphabet.word(digits));
  }

  private boolean endsSymbol(char c) {
    return alphabet != null
        && alphabet.symbols().stream().anyMatch(symbol -> symbol.endsWith(String.valueOf(c)));
  }

  private Token openSet(int start) {
    usesSets = true;
    openSets++;
    return Token.of(Type.OPEN, start);
  }

  private boolean startsStar() {
    return text.startsWith("^*", at)
        || (at < text.length() && Signs.STARS.indexOf(text.charAt(at)) >= 0);
  }

  private Token closeSet(int start) {
    if (openSets-- == 0) {
      throw fault(start, "This } has no { before it. Add one, or write \\} for the symbol.");
    }
    return Token.of(Type.CLOSE, start);
  }

  private Regex symbolClass(int start) {
    boolean negated = skip("^");
    List<String> members = new ArrayList<>();
    while (!skip("]")) {
      int end = names == null ? at : names.endOfRun(text, at);
      if (names != null && Alphabet.isName(text.substring(at, end))) {
        members.addAll(names.symbols(text, at, end));
        at = end;
        continue;
      }
      boolean escapes = text.startsWith("\\", at);
      int low = member(start);
      int high = !text.startsWith("-]", at) && skip("-") ? member(start) : low;
      if (high < low || high - low > RegexParser.MAX_RANGE) {
        throw fault(start, "This range is backwards or too wide. Write it as in [0-9].");
      }
      boolean separator =
          low == high
              && !escapes
              && (low == ',' || Notation.isSpace(low))
              && (alphabet == null || isForeign(low));
      if (low == high && !escapes && (Signs.OPERATORS.indexOf(low) >= 0 && isForeign(low))) {
        throw fault(
            start,
            "Square brackets list single symbols, as in [ab]. To group, use round brackets.");
      }
      for (int symbol = low; symbol <= high && !separator; symbol++) {
        members.add(Alphabet.text(symbol));
      }
      RegexParser.requireSize(members.size());
    }
    if (!negated) {
      return anyOf(Alphabet.of(members));
    } else if (alphabet == null) {
      throw fault(
          start, "[^…] needs an alphabet, and none is known here. List the symbols instead.");
    }
    nodes += members.size();
    return anyOf(alphabet.without(Alphabet.of(members)));
  }

  private int member(int classStart) {
    if (at == text.length()) {
      throw fault(classStart, "This [ is never closed. Add a ].");
    }
    int c = text.codePointAt(at);
    at += Character.charCount(c);
    return c == '\\' ? escaped(at - 1) : c;
  }

  private int escaped(int start) {
    if (at == text.length()) {
      throw fault(start, "Nothing follows this backslash. Remove it.");
    }
    int c = text.codePointAt(at);
    if (c < 0x80 && Character.isLetterOrDigit(c)) {
      throw fault(
          start,
          "This command is not known. Write the expression with symbols, |, * and brackets.");
    }
    at += Character.charCount(c);
    return c;
  }

  private Regex anyOf(Alphabet symbols) {
    return Regex.union(symbols.symbols().stream().map(this::symbol).toList());
  }

  private Regex symbol(String symbol) {
    return Regex.symbol(symbol, alphabet == null ? Alphabet.EMPTY : alphabet);
  }

  /** The number here, held below overflow, or -1 if there is none. */
  private int number() {
    int value = -1;
    for (; at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9'; at++) {
      value = Math.min(Math.max(value, 0) * 10 + text.charAt(at) - '0', 10 * RegexParser.MAX_NODES);
    }
    return value;
  }

  private boolean isSymbol(int c) {
    return alphabet != null && alphabet.contains(Alphabet.text(c));
  }

  private boolean isForeign(int c) {
    return isForeign(Alphabet.text(c));
  }

  private boolean isForeign(String symbol) {
    return alphabet != null && !alphabet.contains(symbol);
  }

  /** Skips one of the spellings, unless the alphabet spells it too. */
  private boolean skipAny(List<String> spellings) {
    for (String spelling : spellings) {
      if (text.startsWith(spelling, at) && (alphabet == null || !alphabet.spells(spelling))) {
        return skip(spelling);
      }
    }
    return false;
  }

  private boolean skip(String expected) {
    boolean found = text.startsWith(expected, at);
    at += found ? expected.length() : 0;
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Notation.isSpace(text.charAt(at))) {
      at++;
    }
  }

  private void add(Token token) {
    nodes += token.atom().size();
    RegexParser.requireSize(nodes);
    tokens.add(token);
    if (token.type() == Type.ATOM && Character.isDigit(text.charAt(token.offset()))) {
      digitsSeen.add(text.substring(token.offset(), token.offset() + 1));
    }
  }

  private InputException fault(int offset, String message) {
    return RegexParser.fault(text, offset, message);
  }
}
