package dev.nerode.kind.regular.regex;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.kind.regular.automata.IntList;
import dev.nerode.kind.regular.regex.Regex.Kind;
import dev.nerode.kind.regular.regex.Token.Type;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads an expression by the shunting-yard method. Faults are {@link InputException}s with a place.
 */
public final class RegexParser {
  /** The most nodes of a syntax tree, with repeats written out. */
  public static final int MAX_NODES = 100_000;

  /** The most symbols in one range such as {@code [a-z]}. */
  public static final int MAX_RANGE = 1_000;

  /** The signs that take symbols away from Σ. */
  public static final String MINUS_SIGNS = "-−–∖\\";

  /** Each doubtful + doubles the readings. */
  private static final int MOST_DOUBTFUL_PLUSES = 5;

  /**
   * What a text means.
   *
   * @param otherReading under {@link PlusSign#AUTO}, the meaning with {@code +} read the other way,
   *     if it has one
   * @param mixedReadings its meanings with some {@code +} as union and some as one or more, if the
   *     text shows that its author uses the second
   */
  public record Parsed(
      String text, Regex regex, @Nullable Regex otherReading, List<Regex> mixedReadings) {
    /** A text with one meaning. */
    public Parsed(String text, Regex regex) {
      this(text, regex, null, List.of());
    }
  }

  private final String text;
  private final List<Regex.Node> output = new ArrayList<>();

  /** Where each finished operand starts in the output. */
  private final IntList operands = new IntList();

  private final Deque<Token> operators = new ArrayDeque<>();

  private RegexParser(String text) {
    this.text = text;
  }

  /** Reads an expression in our syntax, with no alphabet and {@code +} settled by the text. */
  public static Regex parse(String text) {
    return parse(text, PlusSign.AUTO, null).regex();
  }

  /**
   * Reads an expression. A sign such as {@code λ} or {@code !} is a symbol if the alphabet has it.
   */
  public static Parsed parse(String text, PlusSign plus, @Nullable Alphabet alphabet) {
    Passage formula = Unwrapper.formula(text, alphabet);
    try {
      List<Token> tokens = RegexScanner.scan(formula.text(), alphabet, false, Braces.in(formula));
      Parsed parsed = parse(formula.text(), tokens, plus);
      return new Parsed(text, parsed.regex(), parsed.otherReading(), parsed.mixedReadings());
    } catch (InputException e) {
      throw formula.text().equals(text)
          ? e
          : e.map(
              fault ->
                  fault.place().line() == 0
                      ? fault
                      : fault.at(formula.place(fault.place().column() - 1).quoting(text)));
    }
  }

  /**
   * Reads a student's expression, from which all markup is gone. An empty alternative, as in (|0),
   * is ε.
   */
  public static Parsed parseAnswer(
      String text, PlusSign plus, @Nullable Alphabet alphabet, Braces braces) {
    List<Token> tokens = new ArrayList<>();
    Type last = Type.DOT;
    for (Token token : RegexScanner.scan(text, alphabet, false, braces)) {
      if ((last == Type.OPEN && token.type() == Type.UNION)
          || (last == Type.UNION
              && token.type() == Type.CLOSE
              && text.charAt(token.offset()) == ')')) {
        tokens.add(Token.atom(Regex.EMPTY_WORD, token.offset()));
      }
      tokens.add(token);
      last = token.type();
    }
    return parse(text, tokens, plus);
  }

  private static Parsed parse(String text, List<Token> tokens, PlusSign plus) {
    Map<Integer, Integer> doubtful = new HashMap<>();
    boolean hasUnion = false;
    boolean lacksOperand = false;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      hasUnion |= token.type() == Type.UNION && text.charAt(token.offset()) != ',';
      if (token.type() == Type.PLUS && i + 1 < tokens.size() && tokens.get(i + 1).startsOperand()) {
        doubtful.put(token.offset(), doubtful.size());
      } else {
        lacksOperand |= token.type() == Type.PLUS;
      }
    }
    boolean repeats = plus == PlusSign.AUTO ? hasUnion || lacksOperand : plus == PlusSign.REPEAT;
    Regex regex = new RegexParser(text).read(tokens, offset -> repeats);
    if (plus != PlusSign.AUTO || doubtful.isEmpty()) {
      return new Parsed(text, regex);
    }
    List<Regex> mixed = new ArrayList<>();
    int all = doubtful.size() > MOST_DOUBTFUL_PLUSES ? 1 : (1 << doubtful.size()) - 1;
    for (int unions = 1; repeats && unions <= all - (lacksOperand ? 0 : 1); unions++) {
      int chosen = unions;
      mixed.add(
          new RegexParser(text)
              .read(
                  tokens,
                  offset ->
                      !doubtful.containsKey(offset)
                          || (chosen < all
                              && (chosen >> doubtful.getOrDefault(offset, 0) & 1) == 0)));
    }
    return new Parsed(
        text,
        regex,
        lacksOperand ? null : new RegexParser(text).read(tokens, offset -> !repeats),
        mixed);
  }

  /** Reads an expression from a JFLAP file, where {@code +} is union and nothing is escaped. */
  public static Parsed parseJflap(String text, @Nullable Alphabet alphabet) {
    return new Parsed(
        text,
        new RegexParser(text)
            .read(RegexScanner.scan(text, alphabet, true, Braces.AUTO), offset -> false));
  }

  /** Whether the text is the e that is typed for ε, over an alphabet that stops well short of e. */
  public static boolean isPlainEpsilon(String text, @Nullable Alphabet alphabet) {
    return text.equalsIgnoreCase("e")
        && alphabet != null
        && alphabet.symbols().stream().allMatch(symbol -> "deDE".indexOf(symbol.charAt(0)) < 0);
  }

  static InputException fault(String text, int offset, String message) {
    return new InputException("regex-syntax", message, Place.in(text, offset));
  }

  static void requireSize(long nodes) {
    if (nodes > MAX_NODES) {
      throw InputException.limit(
          "The expression has more than "
              + English.grouped(MAX_NODES)
              + " parts, with its repeats written out. Write a shorter one.");
    }
  }

  private Regex read(List<Token> tokens, IntPredicate plusRepeats) {
    if (tokens.isEmpty()) {
      throw fault(
          text, 0, "The expression is empty. Write ε for the empty word, or ∅ for no words.");
    }
    boolean afterOperand = false;
    for (Token scanned : tokens) {
      Token token =
          scanned.type() != Type.PLUS
              ? scanned
              : plusRepeats.test(scanned.offset())
                  ? Token.repeat(1, Token.UNBOUNDED, scanned.offset())
                  : Token.of(Type.UNION, scanned.offset());
      if (token.startsOperand() && afterOperand) {
        push(Token.of(Type.DOT, token.offset()));
      } else if (!token.startsOperand() && !afterOperand) {
        throw fault(
            text,
            token.offset(),
            "Something is missing before this "
                + text.charAt(token.offset())
                + ". Add it; the empty word is written ε.");
      }
      switch (token.type()) {
        case ATOM -> emit(token.atom());
        case OPEN -> operators.push(token);
        case CLOSE -> close(token);
        case REPEAT -> repeat(token.min(), token.max());
        default -> push(token);
      }
      afterOperand = token.endsOperand();
    }
    Token last = tokens.get(tokens.size() - 1);
    if (!afterOperand && last.type() != Type.OPEN) {
      throw fault(
          text,
          last.offset(),
          "Something is missing after this "
              + text.charAt(last.offset())
              + ". Add it; the empty word is written ε.");
    }
    if (afterOperand) {
      reduce(Type.UNION);
    }
    if (!operators.isEmpty()) {
      throw fault(
          text,
          operators.getFirst().offset(),
          "This bracket is never closed. Add the closing bracket.");
    }
    return Regex.of(output);
  }

  private void emit(Regex atom) {
    operands.add(output.size());
    for (int node = 0; node < atom.size(); node++) {
      output.add(atom.node(node));
    }
    requireSize(output.size());
  }

  private void push(Token binary) {
    reduce(binary.type());
    operators.push(binary);
  }

  /** Applies the waiting operators that bind at least as tightly as {@code next}. */
  private void reduce(Type next) {
    while (!operators.isEmpty()
        && (operators.getFirst().type() == Type.DOT || operators.getFirst().type() == next)) {
      output.add(Regex.Node.of(operators.pop().type() == Type.DOT ? Kind.CONCAT : Kind.UNION));
      operands.pop();
    }
  }

  private void close(Token bracket) {
    reduce(Type.UNION);
    if (operators.isEmpty()) {
      throw fault(
          text,
          bracket.offset(),
          "This bracket closes nothing. Remove it, or add the opening bracket.");
    }
    operators.pop();
  }

  private void repeat(int min, int max) {
    if (min <= 1 && max == Token.UNBOUNDED) {
      output.add(Regex.Node.of(min == 0 ? Kind.STAR : Kind.PLUS));
    } else if (min == 0 && max == 1) {
      output.add(Regex.Node.of(Kind.OPTIONAL));
    } else if (min != 1 || max != 1) {
      int from = operands.pop();
      List<Regex.Node> repeated = output.subList(from, output.size());
      requireSize(from + (repeated.size() + 1L) * Math.max(min, max));
      Regex operand = Regex.of(repeated);
      List<Regex> copies = new ArrayList<>(Collections.nCopies(min, operand));
      copies.addAll(
          max == Token.UNBOUNDED
              ? List.of(operand.under(Kind.STAR))
              : Collections.nCopies(max - min, operand.under(Kind.OPTIONAL)));
      for (int last = output.size() - 1; last >= from; last--) {
        output.remove(last);
      }
      emit(Regex.concat(copies));
    }
  }
}
