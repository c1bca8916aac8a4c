package dev.nerode.kind;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.kind.regular.regex.PlusSign;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.definition.YamlFormat;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.Parsers;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the words, expressions and automata of one exercise, noting the symbols that each uses. */
public final class Vocabulary {
  private final @Nullable Alphabet alphabet;
  private final Expectation expected;
  private final Parsers parsers;
  private final List<Diagnostic> findings;
  private final List<Mention> mentions = new ArrayList<>();

  public Vocabulary(
      @Nullable Alphabet alphabet, PlusSign plus, Parsers parsers, List<Diagnostic> findings) {
    this.alphabet = alphabet;
    expected = new Expectation(alphabet, plus, false);
    this.parsers = parsers;
    this.findings = findings;
  }

  public @Nullable Alphabet alphabet() {
    return alphabet;
  }

  public List<Mention> mentions() {
    return List.copyOf(mentions);
  }

  /** A word; ε and its other spellings are the empty one, unless the alphabet spells them. */
  public Optional<Mention> word(Node node) {
    return Fields.attempt(findings, () -> node.asText("a word"))
        .map(
            text -> {
              boolean empty =
                  Notation.EMPTY_WORD_SPELLINGS.contains(text)
                      && (alphabet == null || !alphabet.spells(text));
              Mention word = new Mention(empty ? "" : text, node.place());
              mentions.add(word);
              return word;
            });
  }

  public List<Mention> words(Fields fields, String key) {
    return fields.list(key).stream().flatMap(item -> word(item).stream()).toList();
  }

  /** The value of a {@code regex} key. */
  public Optional<Answer> expression(Node node) {
    return answer(
        node,
        () -> {
          try {
            return new Reading(
                new Answer.Expression(
                    RegexParser.parse(node.asText("an expression"), expected.plus(), alphabet)),
                "",
                List.of());
          } catch (InputException e) {
            throw e.map(
                fault ->
                    fault.at(
                        new Place(
                            node.place().file(),
                            node.place().line(),
                            fault.place().column(),
                            fault.place().source())));
          }
        });
  }

  /** The value of an {@code automaton} key. */
  public Optional<Answer> automaton(Node node) {
    return answer(node, () -> YamlFormat.read(node, expected, parsers));
  }

  /** The value of a {@code content} key, which is what a {@code file} key becomes on loading. */
  public Optional<Answer> content(Node node) {
    return answer(node, () -> AnswerReader.read(node.asText("the content"), expected, parsers));
  }

  private Optional<Answer> answer(Node node, Supplier<Reading> reader) {
    List<Diagnostic> own = new ArrayList<>();
    Optional<Reading> reading = Fields.attempt(own, () -> reader.get().withoutGuess());
    own.replaceAll(fault -> Diagnostic.error(fault.code(), fault.message()).at(fault.place()));
    reading.ifPresent(
        read -> {
          read.diagnostics()
              .forEach(
                  finding ->
                      own.add(
                          Diagnostic.warning(finding.code(), finding.message())
                              .at(finding.place())));
          mentions.add(new Mention(read.answer().symbols().joined(), node.place()));
          if (read.answer() instanceof Answer.Expression expression
              && expression.parsed().otherReading() != null) {
            own.add(
                Diagnostic.warning(
                    "plus-sign",
                    "The + here could be union or one-or-more. The expression was read as "
                        + Notation.quoted(expression.parsed().regex().toString())
                        + ". Write | for union, or set rules.regex-plus."));
          }
        });
    own.forEach(
        finding ->
            findings.add(
                finding.place().line() == 0
                    ? finding.at(node.place())
                    : finding.inFile(node.place().file())));
    return reading.map(Reading::answer);
  }
}
