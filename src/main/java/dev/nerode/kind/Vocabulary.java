package dev.nerode.kind;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Answer;
import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.Reading;
import dev.nerode.step.Step;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.tree.Fields;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads the words, and machines of one exercise, noting the symbols that each uses. */
public final class Vocabulary {
  private final Kind kind;
  private Expectation expected;
  private final List<Diagnostic> findings;
  private final List<Mention> mentions = new ArrayList<>();

  private final List<Supplier<List<Step>>> echoes = new ArrayList<>();
  private final int points;

  /** For an exercise of a kind, worth {@code points} hundredths in its bank. */
  public Vocabulary(Kind kind, Expectation expected, int points, List<Diagnostic> findings) {
    this.kind = kind;
    this.expected = expected;
    this.points = points;
    this.findings = findings;
  }

  public @Nullable Alphabet alphabet() {
    return expected.alphabet();
  }

  public Kind kind() {
    return kind;
  }

  public Expectation expected() {
    return expected;
  }

  /** From now on, reads machines with the points that the exercise's task settles. */
  public void settle(Map<String, String> conventions) {
    Map<String, String> all = new HashMap<>(expected.conventions());
    all.putAll(conventions);
    expected = new Expectation(expected.kind(), expected.alphabet(), all);
  }

  public int points() {
    return points;
  }

  public List<Mention> mentions() {
    return List.copyOf(mentions);
  }

  /** Adds what tells a teacher how a description was read. It is built only to be shown. */
  public void echo(Supplier<List<Step>> reading) {
    echoes.add(reading);
  }

  public List<Supplier<List<Step>>> echoes() {
    return List.copyOf(echoes);
  }

  /** A word; ε and its other spellings are the empty one, unless the alphabet spells them. */
  public Optional<Mention> word(Node node) {

    return Fields.attempt(findings, () -> node.asText("a word"))
        .map(
            text -> {
              Mention word = new Mention(Notation.meant(text, alphabet()), node.place());
              mentions.add(word);
              return word;
            });
  }

  public List<Mention> words(Fields fields, String key) {
    return fields.list(key).stream().flatMap(item -> word(item).stream()).toList();
  }

  /** A machine that stands in the bank itself, as {@code reader} reads it. */
  public Optional<Answer> inline(Node node, Function<Source, Answer> reader) {
    return answer(
        node,
        () -> {
          Source source = new Source("", expected);
          return source.reading(reader.apply(source), "", List.of());
        });
  }

  /** The value of a {@code content} key, which is what a {@code file} key becomes on loading. */
  public Optional<Answer> content(Node node) {
    return answer(
        node, () -> AnswerReader.read(node.asText("the content"), expected, List.of(kind)));
  }

  /**
   * The same for a machine of another kind than the exercise's. A fault in text that stands in the
   * bank itself is placed there.
   *
   * @param asked null to leave it to the kinds' claims
   */
  public Optional<Answer> content(Node node, @Nullable AnswerKind asked, List<Kind> kinds) {
    int before = findings.size();
    Expectation other = new Expectation(asked, expected.alphabet(), expected.conventions());
    Optional<Answer> answer =
        answer(node, () -> AnswerReader.read(node.asText("the content"), other, kinds));
    if (node.place().line() > 0) {
      findings.subList(before, findings.size()).replaceAll(finding -> finding.at(node.place()));
    }
    return answer;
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
          Alphabet alphabet = Objects.requireNonNullElse(alphabet(), Alphabet.EMPTY);
          mentions.add(new Mention(alphabet.join(read.answer().symbols().symbols()), node.place()));
          own.addAll(Machine.of(read.answer()).doubts());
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
