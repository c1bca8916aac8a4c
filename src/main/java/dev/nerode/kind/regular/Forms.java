package dev.nerode.kind.regular;

import dev.nerode.budget.Budget;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.Machine;
import dev.nerode.kind.MinimisationMethod;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.read.RegularFormats;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.textbook.Conversion;
import dev.nerode.kind.regular.textbook.Drawings;
import dev.nerode.kind.regular.textbook.TransitionTable;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts an answer into another form: another kind of automaton, a file, or a bank's {@code given}.
 */
final class Forms {
  private Forms() {}

  static Machine.Converted converted(
      RegularAnswer source,
      @Nullable String keyword,
      MinimisationMethod method,
      Alphabet alphabet,
      Budget budget) {
    Conversion conversion =
        source instanceof RegularAnswer.Expression expression
            ? Conversion.of(
                expression.parsed().regex(),
                alphabet,
                target(keyword, Conversion.Target.REGEX),
                method,
                budget)
            // Every automaton is an ε-NFA already.
            : Conversion.of(
                source.drawn().map(it -> it.over(alphabet.with(it.alphabet()))).orElseThrow(),
                target(keyword, Conversion.Target.EPSILON_NFA),
                method,
                budget);
    Optional<FiniteAutomaton> automaton = conversion.automaton();
    return new Machine.Converted(
        conversion.result(),
        automaton
            .map(it -> Drawings.kind(it) + " of " + English.count(it.size(), "state"))
            .orElse("expression"),
        conversion::steps,
        () ->
            new Machine.Shown(
                conversion.summary(),
                automaton
                    .map(it -> Values.object("automaton", TransitionTable.json(it)))
                    .orElseGet(() -> Values.object("regex", conversion.result().typed()))));
  }

  private static Conversion.Target target(@Nullable String keyword, Conversion.Target unchanged) {
    return keyword == null
        ? unchanged
        : Stream.of(Conversion.Target.values())
            .filter(target -> English.keyword(target).equals(keyword))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "wrong-machine",
                        "A finite automaton or an expression cannot become '"
                            + keyword
                            + "'. Choose "
                            + English.or(new Regular().targets())
                            + "."));
  }

  static Machine.Written written(RegularAnswer answer, FileType type) {
    if (answer instanceof RegularAnswer.Expression expression) {
      Regex regex = expression.parsed().regex();
      return new Machine.Written(
          AnswerWriter.write(type, regex), AnswerWriter.warnings(type, regex));
    }
    FiniteAutomaton automaton = answer.drawn().orElseThrow();
    return new Machine.Written(
        AnswerWriter.write(type, automaton), AnswerWriter.warnings(type, automaton));
  }

  static Map<String, @Nullable Object> asGiven(RegularAnswer answer, Expectation expected) {
    if (answer instanceof RegularAnswer.Expression expression) {
      return Values.object("regex", spelt(expression.parsed(), expected));
    }
    FiniteAutomaton drawing = answer.plain();
    boolean jflap = drawing.isPlaced() && drawing.starts().length == 1;
    return Values.object(
        "content", AnswerWriter.write(jflap ? FileType.JFLAP : FileType.YAML, drawing));
  }

  /** The teacher's own spelling, unless it meant something else in its file, as JFLAP's may. */
  private static String spelt(RegexParser.Parsed parsed, Expectation expected) {
    try {
      Regex reread = RegularFormats.expression(parsed.text(), expected).parsed().regex();
      return reread.equals(parsed.regex()) ? parsed.text() : parsed.regex().toString();
    } catch (InputException onlyForJflap) {
      return parsed.regex().toString();
    }
  }
}
