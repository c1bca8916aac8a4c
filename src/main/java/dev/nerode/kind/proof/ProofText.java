package dev.nerode.kind.proof;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.task.TypedLines;
import dev.nerode.kind.sets.formula.Condition;
import dev.nerode.kind.sets.formula.Matching;
import dev.nerode.kind.sets.formula.NumberTerm;
import dev.nerode.kind.sets.formula.Variable;
import dev.nerode.kind.sets.formula.WordTerm;
import dev.nerode.kind.sets.read.ConditionReader;
import dev.nerode.kind.sets.read.FormulaScanner;
import dev.nerode.kind.sets.read.NumberReader;
import dev.nerode.kind.sets.read.Scope;
import dev.nerode.kind.sets.read.SetReader;
import dev.nerode.kind.sets.read.WordReader;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The statements of a typed proof. A line with anything else in it goes to a person. */
final class ProofText {
  static final String PROSE = "prose";

  private static final int MOST_REPORTED = 3;
  private static final int MOST_STATEMENTS = 40;
  private static final int LONGEST_ABBREVIATION = 1_000;
  private static final Pattern DECORATION =
      Pattern.compile("(?i)(proof|solution|answer|q\\.?e\\.?d|[∎□■])[.:]?");
  private static final Pattern NOTATION =
      Pattern.compile(
          "(?i)\\\\\\p{L}+|within|(next)?prime|otherwise|else|then|when|where|with|floor|ceil|value|reverse|complement|choose|take|pick|even|epsilon");
  private static final String[] LEAD_INS = {
    "let",
    "choose",
    "take",
    "pick",
    "consider",
    "then",
    "so",
    "and",
    "but",
    "with",
    "where",
    "for",
    "some",
    "hence",
    "thus",
    "wlog"
  };

  /**
   * One word said to be others, as in "xz = 0^i 1^i ∈ L".
   *
   * @param isInside what is said of it and the language, if anything
   */
  record Equation(WordTerm word, List<WordTerm> patterns, @Nullable Boolean isInside) {
    List<Matching.Fit> fits() {
      return patterns.stream().map(pattern -> new Matching.Fit(word, pattern)).toList();
    }
  }

  private final String file;
  private final String instructions;
  private final TypedLines typed;
  private final List<Line> lines;
  private final Scope scope;
  private final List<Closure.Step> closure = new ArrayList<>();
  private int statements;

  ProofText(Answer answer, Alphabet alphabet, String instructions) {
    typed = new TypedLines(answer, instructions);
    this.instructions = instructions;
    file = answer.typed();
    scope = new Scope(alphabet, "has not been introduced. Say what it is before you use it.");
    lines =
        Unwrapper.lines(file, alphabet, styled -> false).stream()
            .filter(
                line ->
                    !line.isAside()
                        && !line.trimmed().isEmpty()
                        && !DECORATION.matcher(line.trimmed()).matches())
            .filter(
                line ->
                    line.text().contains("=")
                        || !TypedLines.isHeading(
                            new TypedLines.Line(line.number(), line.trimmed())))
            .toList();
  }

  Scope scope() {
    return scope;
  }

  List<Closure.Step> closure() {
    return List.copyOf(closure);
  }

  /** Whether some line gives this letter a value. */
  boolean sets(String letter) {
    return has("(^|[ ,;:.])" + letter + " *:?=");
  }

  /** Whether a regular expression is found in some line. */
  boolean has(String expression) {
    Pattern pattern = Pattern.compile(expression);
    return lines.stream().anyMatch(line -> pattern.matcher(line.text()).find());
  }

  /** Hands each statement to the reader, but for closure steps. */
  void read(Consumer<FormulaScanner> reader) {
    for (Line line : lines) {
      try {
        FormulaScanner in = new FormulaScanner(line.text(), scope);
        do {
          while (in.skip(LEAD_INS)) {
            in.skip(",");
          }
          if (++statements > MOST_STATEMENTS) {
            throw InputException.limit(
                "The proof has more than "
                    + MOST_STATEMENTS
                    + " statements. Hand in the choices alone.");
          } else if (!isClosureStep(in)) {
            reader.accept(in);
          }
        } while ((in.skip(",", ";", ".") || in.sees(LEAD_INS) || in.sees("otherwise", "else"))
            && !in.rest().isEmpty());
        in.end();
        in.doubts().forEach(doubt -> typed.report(placed(doubt, line)));
      } catch (InputException fault) {
        report(fault.diagnostics().get(0), line);
      }
    }
  }

  private void report(Diagnostic fault, Line line) {
    String bare = NOTATION.matcher(line.text()).replaceAll(" ");
    boolean isProse =
        Stream.of(bare.split("\\P{L}+"))
            .anyMatch(
                word ->
                    word.length() > 3
                        && word.chars().filter(c -> c < 'p' && !scope.alphabet().uses(c)).count()
                            > 1);
    int before = unread().size();
    String cause =
        isProse
            ? "This is prose, which a person must read."
            : "This line could not be read. "
                + fault.message()
                + (line.text().contains("prime")
                    ? " A prime is named as in `q = nextprime(p)`."
                    : "");
    if (fault.code().equals("limit")) {
      throw new InputException(placed(fault, line));
    } else if (before < MOST_REPORTED) {
      Diagnostic found =
          Diagnostic.review(
              isProse ? PROSE : "unread-line", cause + (before == 0 ? " " + instructions : ""));
      typed.report(placed(found.at(isProse ? Place.NOWHERE : fault.place()), line));
    }
  }

  private Diagnostic placed(Diagnostic found, Line line) {
    int column = found.place().column();
    return found.at(
        (column == 0 ? Place.line(line.number()) : line.place(column - 1)).quoting(file));
  }

  /** The calls for a person, on the lines that were not read. */
  List<Diagnostic> unread() {
    return typed.diagnostics().stream().filter(Diagnostic::isBlocking).toList();
  }

  /** The fault of a proof that has no such line. */
  InputException lacks(String line) {
    return new InputException(
        "no-answer", "The proof has no line " + Notation.quoted(line) + ". " + instructions);
  }

  /** The fault of a proof that was read, but whose meaning is not clear. */
  InputException unclear(String cause) {
    return typed.unclear(cause);
  }

  private boolean isClosureStep(FormulaScanner in) {
    if (in.skip("complement")) {
      return closure.add(new Closure.Complement());
    } else if (!in.rest().matches("(?i)reverse *\\(.*") && in.skip("reverse")) {
      return closure.add(new Closure.Reverse());
    } else if (!in.skip("within")) {
      return false;
    }
    in.skip("=", ":");
    return closure.add(new Closure.Within(new SetReader(in).regular()));
  }

  /** Reads "q = nextprime(p)" or "|y| = k", if that comes next and the letter is new. */
  boolean isAbbreviation(FormulaScanner in, Scope.NewLetters newLetters) {
    String rest = in.rest();
    String name;
    NumberTerm number;
    if (rest.matches("\\p{L} *:?=.*") && scope.isFree(rest.substring(0, 1))) {
      name = in.name();
      in.skip(":=", "=");
      number = scope.with(newLetters, new NumberReader(in)::sum);
    } else if (rest.matches("\\|\\p{L}\\| *= *\\p{L}([ ,;.].*)?")
        && scope.isFree(rest.substring(rest.indexOf('=') + 1).trim().substring(0, 1))) {
      number = new NumberReader(in).sum();
      in.expect("=");
      name = in.name();
    } else {
      return false;
    }
    // Each could double the one before it.
    if (number.text().length() > LONGEST_ABBREVIATION) {
      throw InputException.limit(
          "This number is too long when its letters are written out. Write it shorter.");
    }
    scope.abbreviate(name, number);
    return true;
  }

  /** Reads what is said of a word, or else a condition. New letters in a pattern are numbers. */
  void claim(FormulaScanner in, Consumer<Equation> equations, Consumer<Condition> conditions) {
    in.<Runnable>firstOf(
            List.of(
                () -> {
                  Equation equation = equation(in);
                  return () -> equations.accept(equation);
                },
                () -> {
                  Condition condition = new ConditionReader(in).single();
                  return () -> condition.conjuncts().forEach(conditions);
                }))
        .run();
  }

  private Equation equation(FormulaScanner in) {
    WordReader words = new WordReader(in);
    WordTerm word = words.word();
    List<WordTerm> patterns = new ArrayList<>();
    while (in.skip(":=", "=")) {
      patterns.add(scope.with(Scope.NewLetters.NUMBERS, words::sequence));
    }
    Boolean isInside = null;
    if (in.rest().matches("(∈|∉|(is )? *(not )? *(∈|in ))? *L([ ,;.].*)?") && !in.sees("L")) {
      in.skip("is");
      isInside = !in.skip("∉", "not");
      in.skip("∈", "in");
      in.expect("L");
    } else if (patterns.isEmpty()) {
      throw in.expected("`=`");
    }
    return new Equation(word, patterns, isInside);
  }

  /** Prepares the check of some claims, whose own new variables are the {@code unknown} ones. */
  Claims claims(List<Matching.Fit> fits, List<Condition> conditions, List<Variable> unknown) {
    try {
      return new Claims(
          fits,
          conditions,
          new Matching(fits, conditions, unknown, scope.alphabet(), scope.budget()));
    } catch (InputException unsettled) {
      throw unclear(unsettled.diagnostics().get(0).message());
    }
  }
}
