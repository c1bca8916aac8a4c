package dev.nerode.syntax.grammar;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.grammar.WrittenGrammar.Production;
import dev.nerode.syntax.grammar.WrittenGrammar.Symbol;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Cuts right sides into alternatives, and those into symbols. The alphabet settles what is a sign.
 */
final class RightSides {
  private static final int MOST_SYMBOLS = 200_000;
  private static final int MOST_REPEATS = 99;
  private static final String QUOTES = "'\"‘’“”";
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** What is ε where it is a whole alternative, and no word over the alphabet. */
  private static final List<String> ALONE =
      List.of(
          "e",
          "null",
          "nil",
          "empty",
          "vazio",
          "vide",
          "vacío",
          "leer",
          "''",
          "\"\"",
          "“”",
          "\\e",
          "emptystring",
          "emptyword");

  /** The same, but only for a known alphabet. */
  private static final List<String> SIGNS_ALONE =
      List.of("^", "&", "#", "$", "_", "!", "@", "€", "ξ", "έ", "Є");

  private final Source source;
  private final @Nullable Alphabet alphabet;
  private final Alphabet terminals;
  private final VariableNames names;
  private final boolean literal;
  private final boolean hasBars;
  private final boolean hasLetterE;
  private int symbols;

  /**
   * With {@code literal} only spaces, bars, λ and ε are anything but symbols, as JFLAP's users
   * mean.
   */
  RightSides(
      List<RawRule> rules,
      VariableNames names,
      @Nullable Alphabet alphabet,
      boolean literal,
      Source source) {
    this.source = source;
    this.alphabet = alphabet;
    this.names = names;
    this.literal = literal;
    terminals = alphabet == null ? Alphabet.EMPTY : alphabet;
    hasBars = rules.stream().anyMatch(rule -> rule.right().contains("|"));
    hasLetterE =
        alphabet == null
            && rules.stream()
                .flatMap(rule -> Words.in(rule.right()).stream())
                .anyMatch(
                    word ->
                        word.contains("e")
                            && !isEmptyWord(word, false)
                            && names.of(word).isEmpty());
  }

  List<Production> read(RawRule rule) {
    List<Production> productions = new ArrayList<>();
    List<String> alternatives = alternatives(rule);
    for (int i = 0; i < alternatives.size(); i++) {
      String text = Notation.trimmed(alternatives.get(i));
      boolean isEmptySet =
          !literal
              && Notation.EMPTY_SET_SPELLINGS.contains(text)
              && !terminals.spells(text)
              && (alphabet != null || !text.equals("{}"));
      if (text.isEmpty() && i < alternatives.size() - 1 && !literal) {
        source.report(
            Diagnostic.review(
                    "unclear-rule",
                    "Nothing stands before a bar here, which was read as the empty word. Write ε,"
                        + " or remove the bar.")
                .at(rule.place()));
      }
      if (!isEmptySet || source.readsOtherWay(Doubt.EMPTY_WORD, text)) {
        List<Symbol> right =
            isEmptySet || isEmptyWord(text, hasLetterE) ? List.of() : symbols(text, rule.place());
        productions.add(new Production(names.of(rule.left()), right, rule.place()));
      }
    }
    return productions;
  }

  private List<String> alternatives(RawRule rule) {
    String text = Notation.trimmed(literal ? rule.right() : rule.right().replace("||", "|"));
    boolean isSet =
        isSign('{') && text.startsWith("{") && NameSets.isBracketed(text) && text.length() > 2;
    if (isSet && (text.contains(",") || text.contains("|"))) {
      return cut(text.substring(1, text.length() - 1), "|,");
    } else if (isSign(',') && text.contains(",") && !hasBars && !text.contains("[")) {
      source.unexplained(
          "unclear-rule",
          "The commas in this rule were read as parting alternatives. Write | between"
              + " alternatives.",
          rule.place());
      return cut(text, "|,");
    }
    if (!literal
        && Stream.of(")*", ")+", ")?")
            .anyMatch(sign -> text.endsWith(sign) || text.contains(sign + " |"))) {
      source.unexplained(
          "unclear-rule",
          "The signs in this rule were read as terminals, and not as repeating what is in brackets."
              + " Write plain rules.",
          rule.place());
    }
    return cut(
        isSign('o') && !terminals.hasNames() ? text.replace(" or ", "|") : text,
        literal && terminals.contains("|") ? "" : "|∣│¦" + (isSign('/') ? "/" : ""));
  }

  /** Whether a character is known to be no terminal. */
  private boolean isSign(char c) {
    return !literal && alphabet != null && !alphabet.uses(c);
  }

  private List<String> cut(String text, String signs) {
    List<String> parts = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      if (text.startsWith("|", at + 1)
          && endOfQuote(text, at) == at + 3
          && (at == from || !Character.isLetter(text.charAt(at - 1)) || text.charAt(at) != '\'')) {
        at += 2;
      } else if (signs.indexOf(text.charAt(at)) >= 0) {
        parts.add(text.substring(from, at));
        from = at + 1;
      }
    }
    parts.add(text.substring(from));
    return parts;
  }

  private boolean isEmptyWord(String text, boolean eIsLetter) {
    String bare = text.replace(" ", "");
    if (terminals.spells(bare) || !names.of(bare).isEmpty()) {
      return bare.isEmpty();
    }
    return Notation.EMPTY_WORD_SPELLINGS.contains(bare)
        || (!literal
            && ALONE.contains(bare.toLowerCase(Locale.ROOT))
            && !(eIsLetter && bare.length() == 1)
            && !(bare.equals("E") && alphabet == null))
        || (alphabet != null && SIGNS_ALONE.contains(bare));
  }

  private List<Symbol> symbols(String text, Place place) {
    List<Symbol> right = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int before = right.size();
      at = Notation.isSpace(text.charAt(at)) ? at + 1 : symbolAt(text, at, right, place);
      at = right.size() > before ? afterPower(text, at, right) : at;
      symbols += right.size() - before;
      if (symbols > MOST_SYMBOLS) {
        throw InputException.limit(
            "The grammar has more than "
                + English.grouped(MOST_SYMBOLS)
                + " symbols in its rules. Hand in a smaller one.");
      }
    }
    return right;
  }

  /** Adds what stands at an index, and gives its end. The longest name counts. */
  private int symbolAt(String text, int at, List<Symbol> right, Place place) {
    int variable = variableAt(text, at, place);
    String terminal =
        terminals.symbols().stream()
            .filter(symbol -> text.startsWith(symbol, at))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    String empty =
        Notation.EMPTY_WORD_SPELLINGS.stream()
            .filter(sign -> text.startsWith(sign, at) && !(literal && sign.length() > 2))
            .findFirst()
            .orElse("");
    int quote = endOfQuote(text, at);
    if (variable > 0 && variable >= terminal.length() && variable >= empty.length()) {
      right.add(new Symbol(names.of(text.substring(at, at + variable)), true));
      return at + variable;
    } else if (!empty.isEmpty() && !terminals.spells(empty) && terminal.length() < empty.length()) {
      return at + empty.length();
    } else if (!terminal.isEmpty()) {
      right.add(new Symbol(terminal, false));
      return at + terminal.length();
    } else if (quote > at) {
      String inner = text.substring(at + 1, quote - 1);
      (alphabet == null && !inner.isEmpty() && !inner.contains(" ")
              ? List.of(inner)
              : terminals.split(terminals.word(inner)))
          .forEach(symbol -> right.add(new Symbol(symbol, false)));
      return quote;
    }
    int end = endOfUndefined(text, at);
    int last =
        end > at
            ? end
            : terminals.hasNames()
                ? Math.max(Words.endOf(text, at), text.offsetByCodePoints(at, 1))
                : text.offsetByCodePoints(at, 1);
    right.add(new Symbol(text.substring(at, last), end > at));
    return last;
  }

  /**
   * The length of the variable at an index, or 0. In 1S1, with S1 a name, the 1 may be a terminal.
   */
  private int variableAt(String text, int at, Place place) {
    List<Integer> lengths = names.lengthsAt(text, at);
    if (lengths.size() > 1
        && terminals.spells(text.substring(at + lengths.get(1), at + lengths.get(0)))) {
      String name = text.substring(at, at + lengths.get(0));
      boolean standsAlone =
          Words.in(text).contains(name) && (text.contains(" ") || text.equals(name));
      if (!standsAlone) {
        source.unexplained(
            "unclear-variable",
            Notation.quoted(name)
                + " was read as one variable, but may be "
                + text.substring(at, at + lengths.get(1))
                + " and a terminal. Put spaces between the symbols, or rename the variable.",
            place);
        return lengths.get(source.readsOtherWay(Doubt.SHORTER_VARIABLE, name) ? 1 : 0);
      }
    }
    return lengths.isEmpty() ? 0 : lengths.get(0);
  }

  /** A capital or ⟨name⟩ with no rule is a variable all the same. Gives its end, or the index. */
  private int endOfUndefined(String text, int at) {
    if (text.charAt(at) == '<' && !literal) {
      return VariableNames.endOf(text, at);
    }
    int end = Character.isUpperCase(text.charAt(at)) ? at + 1 : at;
    while (end > at
        && end < text.length()
        && !literal
        && ("'_₀₁₂₃₄₅₆₇₈₉".indexOf(text.charAt(end)) >= 0 || Character.isDigit(text.charAt(end)))
        && (isSign(text.charAt(end))
            || text.charAt(end - 1) == '_'
            || (alphabet == null && !Character.isDigit(text.charAt(end))))) {
      end++;
    }
    return end;
  }

  private int endOfQuote(String text, int at) {
    int kind = literal || terminals.uses(text.charAt(at)) ? -1 : QUOTES.indexOf(text.charAt(at));
    return kind < 0
        ? at
        : Math.max(at, text.indexOf(QUOTES.charAt(kind < 2 ? kind : kind | 1), at + 1) + 1);
  }

  /** Writes out a^4 or a⁴. */
  private int afterPower(String text, int at, List<Symbol> right) {
    boolean caret = text.startsWith("^", at) && isSign('^');
    int from = caret ? at + 1 : at;
    int end = from;
    int count = 0;
    for (; end < text.length() && !literal && count <= MOST_REPEATS; end++) {
      int digit = (caret ? "0123456789" : RAISED).indexOf(text.charAt(end));
      if (digit < 0 || (terminals.uses(text.charAt(end)) && (end > from || !caret))) {
        break;
      }
      count = 10 * count + digit;
    }
    if (end == from || count == 0 || count > MOST_REPEATS) {
      return at;
    }
    right.addAll(Collections.nCopies(count - 1, right.get(right.size() - 1)));
    return end;
  }
}
