package dev.nerode.kind.regular.lexer;

import dev.nerode.budget.Budget;
import dev.nerode.kind.regular.lexer.Piece.Type;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Cuts a rule's expression into pieces, and decides what is a name and what is a range. */
final class PieceScanner {
  /** Word processors turn the hyphen of {@code 0 - 9} into a dash. */
  private static final String DASHES = "-‐‑–—−";

  private final Rule rule;
  private final String text;
  private final Collection<String> names;
  private final RuleFaults findings;
  private final Budget budget;

  private PieceScanner(Rule rule, Collection<String> names, RuleFaults findings, Budget budget) {
    this.rule = rule;
    this.text = rule.line().source();
    this.names = names;
    this.findings = findings;
    this.budget = budget;
  }

  static List<Piece> scan(Rule rule, Collection<String> names, RuleFaults findings, Budget budget) {
    return new PieceScanner(rule, names, findings, budget).pieces();
  }

  private List<Piece> pieces() {
    List<Piece> pieces = new ArrayList<>();
    int at = RuleReader.skipSpaces(text, rule.offset());
    while (at < text.length()) {
      Piece first = pieceAt(at);
      Piece piece = rangeFrom(first).orElse(first);
      pieces.add(piece);
      at = RuleReader.skipSpaces(text, piece.end());
    }
    return pieces;
  }

  private Piece pieceAt(int start) {
    budget.spend(Lexer.STEPS_PER_PART + names.size());
    int character = text.codePointAt(start);
    int end = start + Character.charCount(character);
    if (character == '\\' && end == text.length()) {
      findings.error(
          "rule-syntax",
          "Nothing follows this backslash. Write `\\\\` for a backslash, and keep a rule on one"
              + " line.",
          rule.at(start));
    } else if (character == '\\') {
      int escaped = text.codePointAt(end);
      Type type = escaped == 'L' ? Type.EMPTY_WORD : Type.ESCAPED;
      return Piece.of(type, start, end + Character.charCount(escaped), escaped);
    }
    int longest = 0;
    for (String name : names) {
      if (name.length() > longest && text.startsWith(name, start)) {
        longest = name.length();
      }
    }
    if (longest > 0) {
      return Piece.of(Type.NAME, start, start + longest, character);
    }
    return switch (character) {
      case '(', ')', '|', '*', '+' -> Piece.of(Type.OPERATOR, start, end, character);
      case '∣' -> Piece.of(Type.OPERATOR, start, end, '|');
      case '∗' -> Piece.of(Type.OPERATOR, start, end, '*');
      case 'ε', 'ϵ' -> Piece.of(Type.EMPTY_WORD, start, end, character);
      default -> Piece.of(Type.PLAIN, start, end, character);
    };
  }

  /** The range that starts with this piece, unless the dash after it can only be a plain one. */
  private Optional<Piece> rangeFrom(Piece low) {
    int dash = RuleReader.skipSpaces(text, low.end());
    if (!canBound(low) || dash == text.length() || DASHES.indexOf(text.charAt(dash)) < 0) {
      return Optional.empty();
    }
    int next = RuleReader.skipSpaces(text, dash + 1);
    if (next == text.length()) {
      return Optional.empty();
    }
    Piece high = pieceAt(next);
    if (!canBound(high) || (low.type() == Type.NAME && low.low() >= high.low())) {
      return Optional.empty();
    }
    Piece range = new Piece(Type.RANGE, low.start(), high.end(), low.low(), high.low());
    if (range.low() <= range.high()) {
      return Optional.of(range);
    }
    if (ForeignHabits.joinsLikeCharacters(range) && !ForeignHabits.isInsideWord(range, text)) {
      findings.error(
          "backward-range",
          "The range "
              + Notation.quoted(range.text(rule))
              + " runs backwards. Turn it round, or write `\\-` for a plain dash.",
          rule.at(low.start()));
    }
    return Optional.empty();
  }

  /** A one-letter name is still a letter in {@code a-d}. */
  private static boolean canBound(Piece piece) {
    return switch (piece.type()) {
      case PLAIN -> DASHES.indexOf(piece.low()) < 0;
      case ESCAPED -> true;
      case NAME -> piece.end() - piece.start() == 1;
      default -> false;
    };
  }
}
