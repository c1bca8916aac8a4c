package dev.nerode.publish;

import static dev.nerode.publish.Trees.entry;
import static dev.nerode.publish.Trees.mapping;
import static dev.nerode.publish.Trees.scalar;
import static dev.nerode.publish.Trees.sequence;

import dev.nerode.bank.Course;
import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.HintLevel;
import dev.nerode.grading.SealedTask;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.regular.automata.Dfa;
import dev.nerode.kind.regular.automata.Fingerprint;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.kind.regular.textbook.StateNames;
import dev.nerode.kind.regular.verdict.Seal;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.syntax.Expectation;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.PortableParsers;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes the solution out of an exercise. Only keys that are named here get through. */
final class Sealer {
  private static final int SALT_DIGITS = 32;

  private Sealer() {}

  static Node sealed(Course.Entry entry, String courseTitle) {
    Exercise exercise = entry.exercise();
    Node.Mapping source = entry.source();
    if (exercise.task() instanceof SealedTask) {
      return source;
    }
    List<Node.Entry> entries = Trees.only(source, "id", "title");
    // A prompt that was made from the description cannot be made again without it.
    entries.add(entry("prompt", scalar(exercise.prompt())));
    entries.addAll(
        Trees.only(
            source,
            "task",
            "working",
            "answer",
            "alphabet",
            "points",
            "accepts",
            "rejects",
            "max-states",
            "minimal",
            "rules",
            "feedback",
            "words",
            "count",
            "input"));
    List<Node.Entry> seal = new ArrayList<>(List.of(entry("version", scalar(Seal.VERSION))));
    source
        .get("given")
        .ifPresentOrElse(
            given -> entries.add(entry("given", bare(given, exercise))),
            () -> seal.addAll(language(exercise, courseTitle)));
    entries.add(entry("sealed", mapping(seal)));
    return mapping(entries);
  }

  /**
   * The salt is public, so chance would add nothing. Made from the exercise's own wording, it keeps
   * the output the same from run to run, and the hash of no use for any other exercise.
   */
  private static List<Node.Entry> language(Exercise exercise, String courseTitle) {
    Dfa language = exercise.task().language().orElseThrow();
    String wording = String.join("\n", courseTitle, exercise.id(), exercise.prompt());
    String salt =
        Fingerprint.salted(Dfa.constant(Alphabet.EMPTY, false), wording).substring(0, SALT_DIGITS);
    List<Node.Entry> seal = new ArrayList<>();
    seal.add(entry("salt", scalar(salt)));
    seal.add(entry("fingerprint", scalar(Fingerprint.salted(language, salt))));
    if (exercise.settings().feedback().selfCheck().includes(HintLevel.COUNTEREXAMPLES)) {
      seal.add(words("accepts", WordSample.of(language, exercise.accepts())));
      seal.add(words("rejects", WordSample.of(language.complement(), exercise.rejects())));
    }
    return seal;
  }

  private static Node.Entry words(String key, List<String> words) {
    return entry(key, sequence(words.stream().map(Trees::scalar)));
  }

  /** What is given, without the comments and sticky notes of its file, which nobody is shown. */
  private static Node bare(Node given, Exercise exercise) {
    if (given instanceof Node.Sequence operands) {
      return sequence(operands.items().stream().map(operand -> bare(operand, exercise)));
    }
    Optional<Node> content = given.asMapping("'given'").get("content");
    // Token rules are shown as they are written, comments included.
    if (content.isEmpty() || exercise.task().given().isEmpty()) {
      return given;
    }
    Answer answer = read(content.get().asText("the content"), exercise);
    if (answer instanceof Answer.Expression expression) {
      return mapping(List.of(entry("regex", scalar(written(expression, exercise)))));
    }
    Drawing drawing = StateNames.plain(answer.drawn().orElseThrow());
    boolean jflap = drawing.isPlaced() && drawing.starts().length == 1;
    String text = (jflap ? AnswerWriter.JFLAP : AnswerWriter.YAML).write(drawing);
    return mapping(List.of(entry("content", scalar(text))));
  }

  /** The teacher's own spelling, unless it meant something else in its file, as JFLAP's may. */
  private static String written(Answer.Expression expression, Exercise exercise) {
    RegexParser.Parsed parsed = expression.parsed();
    try {
      Regex reread =
          RegexParser.parse(parsed.text(), exercise.settings().plus(), exercise.alphabet()).regex();
      return reread.equals(parsed.regex()) ? parsed.text() : parsed.regex().toString();
    } catch (InputException onlyForJflap) {
      return parsed.regex().toString();
    }
  }

  private static Answer read(String content, Exercise exercise) {
    Expectation expected = new Expectation(exercise.alphabet(), exercise.settings().plus(), false);
    return AnswerReader.read(content, expected, PortableParsers.INSTANCE).answer();
  }
}
