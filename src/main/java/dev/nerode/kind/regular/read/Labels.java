package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.graph.Drawing.Arrow;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.regular.automata.Nfa;
import dev.nerode.kind.regular.regex.NameRuns;
import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.regex.Thompson;
import dev.nerode.syntax.ArrowSyntax;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads an arrow's label as its author meant it, and says so wherever that differs from the literal
 * text. A symbol of the alphabet is always itself.
 */
final class Labels implements ArrowSyntax {
  private static final String REGEX_SIGNS = "*+|∪()?[]";
  private static final String DOUBTFUL_SEPARATORS = "/,，、；";
  private static final List<String> DOUBTFUL_EMPTY_MOVES =
      List.of(
          "empty",
          "lamda",
          "lamba",
          "epsilion",
          "null",
          "nil",
          "none",
          "_",
          "-",
          "–",
          "\"\"",
          "“”",
          "''",
          "€",
          "^",
          "&",
          "~",
          "#",
          "$");
  private static final int MAX_EXPRESSIONS = 500;

  /** What a label counts for whose reading as an expression failed, perhaps after much work. */
  private static final int NODES_FOR_A_FAILURE = 2_000;

  /** A word, or an expression with its text. */
  private record Meaning(String label, @Nullable Nfa expression) {}

  /**
   * How a file uses labels.
   *
   * @param literal whether its own tool reads them letter by letter
   * @param emptyMove its own sign for an empty move, or ""
   * @param usesPunctuation with no alphabet to go by, this shows that {@code !} is a symbol too
   */
  record Habits(boolean literal, String emptyMove, boolean usesPunctuation) {}

  private final Source source;
  private final @Nullable Alphabet alphabet;

  /** The alphabet if it has names; else the empty one, which splits words into characters. */
  private final Alphabet names;

  private final Habits habits;
  private final ForeignLabels foreign;
  private final Map<String, List<Meaning>> known = new HashMap<>();
  private final Map<String, Nfa> automata = new HashMap<>();
  private int hiddenStates;
  private int expressions;
  private int expressionNodes;

  Labels(Source source, Alphabet declared, Habits habits) {
    foreign = new ForeignLabels(source, habits.literal());
    this.source = source;
    this.habits = habits;
    Alphabet expected = source.expected().alphabet();
    alphabet = expected != null ? expected : declared.size() > 0 ? declared : null;
    names = alphabet != null && alphabet.hasNames() ? alphabet : Alphabet.EMPTY;
  }

  static boolean isPunctuation(String label) {
    return label.length() == 1 && "=<>&|+-*/?.;:".contains(label);
  }

  /**
   * The declared symbols but for those that stand for an empty move. Names come first, declared or
   * not, as the labels cannot be split without them.
   */
  Alphabet symbolsAmong(Alphabet declared) {
    Alphabet symbols =
        Alphabet.of(declared.symbols().stream().filter(symbol -> !isEmptyMove(symbol)).toList());
    return names.hasNames() ? names.with(symbols) : symbols;
  }

  /** The automata of the labels so far that are expressions. */
  Map<String, Nfa> expressions() {
    return Map.copyOf(automata);
  }

  @Override
  public List<Arrow> arrows(int from, List<String> slots, int to, Place place) {
    String label = slots.get(0);
    List<Arrow> arrows = new ArrayList<>();
    List<Meaning> meanings = known.get(label);
    if (meanings == null) {
      meanings = read(label, place);
      known.put(label, meanings);
    }
    for (Meaning meaning : meanings) {
      Nfa expression = meaning.expression();
      hiddenStates +=
          expression != null ? expression.size() : Math.max(0, names.length(meaning.label()) - 1);
      arrows.add(new Arrow(from, meaning.label(), to));
      if (expression != null) {
        automata.put(meaning.label(), expression);
      }
    }
    if (hiddenStates > Sketch.MAX_TRANSITIONS) {
      throw InputException.limit(
          "The labels hold more than "
              + English.grouped(Sketch.MAX_TRANSITIONS)
              + " symbols in all. Hand in a smaller automaton.");
    }
    return arrows;
  }

  private List<Meaning> read(String typed, Place place) {
    boolean plain =
        typed.length() == 1 && typed.charAt(0) < 0x80 && Character.isLetterOrDigit(typed.charAt(0));
    List<String> alternatives = plain ? List.of() : alternatives(typed);
    if (typed.isEmpty()
        || (plain && !isEmptyMove(typed))
        || (alphabet != null
            && alphabet.spells(typed)
            && alternatives.isEmpty()
            && !Notation.isRange(typed))) {
      foreign.check(typed, List.of(names.word(typed)), place);
      return List.of(new Meaning(names.word(typed), null));
    }
    String spaceless = withoutSpaces(typed);
    String label =
        alphabet == null
                || isSymbol(';')
                || isSymbol(',')
                || spaceless.length() < 3
                || spaceless.contains("&")
            ? spaceless
            : spaceless.replace(';', ',');
    boolean usual = !habits.literal() && alternatives.isEmpty();
    List<Meaning> meanings = new ArrayList<>();
    for (String part : alternatives.isEmpty() ? parts(label) : alternatives) {
      List<Meaning> own = readPart(part, place);
      meanings.addAll(own);
      usual &=
          Notation.EMPTY_WORD_SPELLINGS.contains(part)
              || part.equals(habits.emptyMove())
              || (isOneSymbol(part) && !isEmptyMove(part))
              || (names.length(part) == 1 && own.get(0).label().equals(part));
      if (meanings.size() > Sketch.MAX_TRANSITIONS) {
        throw InputException.limit(
            "A label stands for more than "
                + English.grouped(Sketch.MAX_TRANSITIONS)
                + " transitions. Hand in a smaller automaton.");
      }
    }
    String quoted = Notation.quoted(typed);
    boolean understood =
        foreign.check(
            typed,
            meanings.stream()
                .filter(meaning -> meaning.expression() == null)
                .map(Meaning::label)
                .toList(),
            place);
    if (meanings.stream().anyMatch(meaning -> meaning.expression() != null)) {
      source.report(
          Diagnostic.review(
                  "regex-label",
                  "The label "
                      + quoted
                      + " was read as a regular expression, which an automaton's arrow cannot"
                      + " carry. Use one arrow for each symbol.")
              .at(place));
    } else if (understood
        && !usual
        && !(meanings.size() == 1 && meanings.get(0).label().equals(typed))) {
      source.report(
          Diagnostic.warning(
                  "label-read-as-meant",
                  "The label " + quoted + " was read as " + describe(meanings) + ".")
              .at(place));
    }
    return meanings;
  }

  /** The symbols of "0 or 1", and in another reading those of "0 1" or "0/1"; else none. */
  private List<String> alternatives(String typed) {
    boolean saysOr = typed.contains(" or ") && !isSymbol(' ') && !names.contains("or");
    List<String> pieces = new ArrayList<>();
    Cursor cursor = new Cursor(saysOr ? typed.replace(" or ", " ") : typed);
    IntPredicate separates =
        c -> Notation.isSpace(c) || (DOUBTFUL_SEPARATORS.indexOf(c) >= 0 && !names.uses(c));
    for (String piece = nextPiece(cursor, separates);
        !piece.isEmpty();
        piece = nextPiece(cursor, separates)) {
      if (!isOneSymbol(piece) && !isEmptyMove(piece) && !Notation.isRange(piece)) {
        return List.of();
      }
      pieces.add(piece);
    }
    boolean usualList = !isSymbol(',') && withoutSpaces(typed).equals(String.join(",", pieces));
    return pieces.size() > 1
            && !usualList
            && (saysOr || source.readsOtherWay(Doubt.EITHER_SYMBOL, typed))
        ? pieces
        : List.of();
  }

  private static String nextPiece(Cursor cursor, IntPredicate separates) {
    cursor.take(separates);
    return cursor.take(c -> !separates.test(c));
  }

  private static String describe(List<Meaning> meanings) {
    List<String> words =
        meanings.stream()
            .map(
                meaning ->
                    meaning.label().isEmpty() ? "an empty move" : Notation.quoted(meaning.label()))
            .toList();
    return words.size() > 6 ? "any one of " + English.some(words, 4) : English.or(words);
  }

  /** The pieces between commas; the label itself if a comma stands alone or inside brackets. */
  private List<String> parts(String label) {
    if (isSymbol(',')
        || label.equals(",")
        || isSigmaLess(label)
        || (label.startsWith("[") && label.indexOf(']') == label.length() - 1)
        || (label.contains("(")
            && label.contains(")")
            && label.length() > 3
            && !label.contains("(,"))) {
      return List.of(label);
    }
    String listed =
        label.length() > 2 && label.startsWith("{") && label.endsWith("}")
            ? label.substring(1, label.length() - 1)
            : label;
    List<String> parts = Arrays.stream(listed.split(",")).filter(part -> !part.isEmpty()).toList();
    return parts.isEmpty() ? List.of(label) : parts;
  }

  private List<Meaning> readPart(String part, Place place) {
    boolean literal = alphabet != null && alphabet.spells(part);
    if (isEmptyMove(part)
        || (!literal
            && DOUBTFUL_EMPTY_MOVES.contains(part.toLowerCase(Locale.ROOT))
            && source.readsOtherWay(Doubt.EMPTY_MOVE, part))) {
      return List.of(new Meaning("", null));
    }
    boolean mayBeRange =
        !literal || (Notation.isRange(part) && source.readsOtherWay(Doubt.RANGE, part));
    Alphabet symbols = mayBeRange ? symbolsOfRange(part) : Alphabet.EMPTY;
    if (symbols.size() > 0) {
      return symbols.symbols().stream().map(symbol -> new Meaning(symbol, null)).toList();
    }
    Nfa expression = literal || part.length() < 2 ? null : expression(part);
    if (expression != null || !names.hasNames()) {
      return List.of(new Meaning(part, expression));
    }
    for (String run : names.split(part)) {
      NameRuns.ambiguity(run, names).ifPresent(doubt -> source.report(doubt.at(place)));
    }
    return List.of(new Meaning(names.word(part), null));
  }

  private boolean isOneSymbol(String text) {
    return text.codePointCount(0, text.length()) == 1 || names.contains(text);
  }

  private boolean isEmptyMove(String part) {
    if (alphabet != null && alphabet.spells(part)) {
      return false;
    }
    return Notation.EMPTY_WORD_SPELLINGS.contains(part)
        || part.equals(habits.emptyMove())
        || (part.equals("!") && (alphabet != null || !habits.usesPunctuation()))
        || RegexParser.isPlainEpsilon(part, alphabet);
  }

  /** Reads an expression within the limits on all labels together; null if it is none. */
  private @Nullable Regex parsed(String text, PlusSign plus) {
    Sketch.requireAtMost(MAX_EXPRESSIONS, ++expressions, "ranges and expressions as labels");
    Regex regex;
    try {
      regex = RegexParser.parse(text, plus, alphabet).regex();
    } catch (InputException e) {
      if (e.diagnostics().get(0).severity() == Severity.REVIEW) {
        throw e;
      }
      regex = null;
    }
    expressionNodes += regex == null ? NODES_FOR_A_FAILURE : regex.size();
    Sketch.requireAtMost(RegexParser.MAX_NODES, expressionNodes, "parts in its labels");
    return regex;
  }

  /** The symbols of 0-9, 0..9, [0-9], [abc], Σ or Σ − {1}; none for any other text. */
  private Alphabet symbolsOfRange(String part) {
    if (alphabet != null && (part.equals("Σ") || part.equals("\\Sigma"))) {
      return alphabet;
    } else if (isSigmaLess(part)) {
      Regex rest = parsed(part, PlusSign.UNION);
      return rest == null
              || rest.size() != 2 * rest.symbols().size() - 1
              || rest.kind() == Regex.Kind.CONCAT
          ? Alphabet.EMPTY
          : rest.symbols();
    }
    int last = part.length() - 1;
    boolean bare = Notation.isRange(part);
    if (!bare && !(last >= 2 && part.startsWith("[") && part.indexOf(']') == last)) {
      return Alphabet.EMPTY;
    }
    Regex range =
        parsed(bare ? "[" + part.charAt(0) + "-" + part.charAt(last) + "]" : part, PlusSign.UNION);
    return range == null ? Alphabet.EMPTY : range.symbols();
  }

  /** Whether a label is such as Σ − {1}. */
  private boolean isSigmaLess(String label) {
    return alphabet != null
        && label.length() > 2
        && label.startsWith("Σ")
        && RegexParser.MINUS_SIGNS.indexOf(label.charAt(1)) >= 0
        && !isSymbol(label.charAt(1))
        && (label.charAt(2) != '{' || label.indexOf('}') == label.length() - 1)
        && (label.charAt(2) == '{' || !label.contains(","));
  }

  private @Nullable Nfa expression(String part) {
    if (part.chars().noneMatch(c -> REGEX_SIGNS.indexOf(c) >= 0 && !isSymbol(c))) {
      return null;
    }
    Regex regex = parsed(part, Regular.PLUS.in(source.expected().conventions()));
    return regex == null || regex.symbols().size() == 0
        ? null
        : Thompson.of(regex, regex.symbols()).nfa();
  }

  /** The label with no spaces but those that are symbols, or that part one name from the next. */
  private String withoutSpaces(String label) {
    if (names.hasNames()) {
      String spaced = Notation.singleSpaced(label);
      for (String sign : List.of(",", ";", "{", "}")) {
        spaced =
            names.contains(sign)
                ? spaced
                : spaced.replace(" " + sign, sign).replace(sign + " ", sign);
      }
      return spaced;
    }
    StringBuilder kept = new StringBuilder();
    label
        .chars()
        .filter(c -> !Notation.isSpace(c) || isSymbol(c))
        .forEach(c -> kept.append((char) c));
    return kept.toString();
  }

  private boolean isSymbol(int c) {
    return alphabet != null && alphabet.uses(c);
  }
}
