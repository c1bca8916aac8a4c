package dev.nerode.kind.regular.task;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.diagnostic.Severity;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Assessment;
import dev.nerode.grading.result.Certainty;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The lines of a typed answer, and a record of each that a task could not read. A line that might
 * have changed the grade sends the answer to a person.
 */
public final class TypedLines {
  private static final int MAX_CHARACTERS = 20_000;
  private static final int MAX_REPORTED = 5;
  private static final Pattern HEADING =
      Pattern.compile(
          "(?i)(name|student|student id|date) *:.*|(exercise|question|problem|task|homework)(["
              + " :]+[^ ]+)?");

  /** A line without its bullet or number. */
  public record Line(int number, String text) {}

  private final String text;
  private final String instructions;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Integer> reported = new HashSet<>();

  /**
   * Takes an answer's text.
   *
   * @throws InputException if it is not text, or far too long
   */
  public TypedLines(Answer answer, String instructions) {
    this.instructions = instructions;
    if (!(answer instanceof Answer.Text) || answer.typed().contains("<structure")) {
      throw new InputException(
          "not-text",
          "This exercise asks for text, not for an automaton or an expression. " + instructions);
    } else if (answer.typed().length() > MAX_CHARACTERS) {
      throw InputException.limit(
          "The answer has more than "
              + English.grouped(MAX_CHARACTERS)
              + " characters. Hand in the answer alone.");
    }
    text = answer.typed();
  }

  /** The same text without Markdown, HTML and LaTeX, in which the known signs are no markup. */
  public TypedLines unwrapped(Alphabet known) {
    StringBuilder plain = new StringBuilder();
    int number = 1;
    for (dev.nerode.syntax.plain.Line line : Unwrapper.lines(text, known, styled -> false)) {
      plain
          .append("\n".repeat(Math.max(0, line.number() - number)))
          .append(line.isAside() ? "" : line.text())
          .append(' ');
      number = Math.max(number, line.number());
    }
    return new TypedLines(new Answer.Text(plain.toString()), instructions);
  }

  /** The lines as they were typed, but for blank ones and those that begin with "# ". */
  public List<Line> raw() {
    List<Line> lines = new ArrayList<>();
    String[] typed = text.split("\n");
    for (int i = 0; i < typed.length; i++) {
      StringBuilder spaced = new StringBuilder();
      typed[i].chars().forEach(c -> spaced.append(Notation.isSpace(c) ? ' ' : (char) c));
      String line = spaced.toString().trim();
      if (!line.isEmpty() && !line.startsWith("# ")) {
        lines.add(new Line(i + 1, line));
      }
    }
    return lines;
  }

  /**
   * The lines without bullets and numbers, and without a table's rules or a heading such as "Name:
   * …".
   */
  public List<Line> lines() {
    List<Line> lines = new ArrayList<>();
    for (Line line : raw()) {
      if (isHeading(line)) {
        skip(line, false);
      } else if (!line.text().matches("[-=|:+ `]{3,}")) {
        lines.add(
            new Line(
                line.number(), line.text().replaceFirst("^([0-9]{1,2}[.)]|[a-z]\\)|[-*•]) +", "")));
      }
    }
    return lines;
  }

  /** Whether the line is a short one such as "Name: Mara" or "Exercise 3". */
  public static boolean isHeading(Line line) {
    return HEADING.matcher(line.text()).matches();
  }

  /**
   * Records that a line, or a part of it, was not read.
   *
   * @param mayMatter whether it looks like a part of the answer
   */
  public void skip(Line line, boolean mayMatter) {
    boolean firstToMatter =
        mayMatter
            && diagnostics.stream().noneMatch(finding -> finding.severity() == Severity.REVIEW);
    if (firstToMatter || (diagnostics.size() < MAX_REPORTED && !reported.contains(line.number()))) {
      reported.add(line.number());
      Diagnostic finding =
          mayMatter
              ? Diagnostic.review(
                  "unread-line",
                  "This could not be read, and was not counted."
                      + (firstToMatter ? " " + instructions : ""))
              : Diagnostic.warning(
                  "skipped-line", "This line holds no part of the answer, and was skipped.");
      diagnostics.add(finding.at(Place.line(line.number()).quoting(text)));
    }
  }

  /** Sends a wrong answer to a person if a line holds a sign that its author may mean otherwise. */
  public void doubt(Pattern sign, String cause) {
    raw().stream()
        .filter(line -> !isHeading(line) && sign.matcher(line.text()).find())
        .findFirst()
        .ifPresent(
            line ->
                report(
                    Diagnostic.review("unclear-answer", cause + " " + instructions)
                        .at(Place.line(line.number()).quoting(text))));
  }

  public void report(Diagnostic finding) {
    diagnostics.add(finding);
  }

  public List<Diagnostic> diagnostics() {
    return List.copyOf(diagnostics);
  }

  public Assessment correct() {
    return Assessment.correct(Certainty.PROVED, null, diagnostics());
  }

  /** The fault of a text with no answer in it. It goes to a person if a skipped line may matter. */
  public InputException nothingRead() {
    List<Diagnostic> reviews =
        diagnostics.stream().filter(finding -> finding.severity() == Severity.REVIEW).toList();
    return reviews.isEmpty()
        ? new InputException("no-answer", "No answer was found in this text. " + instructions)
        : new InputException(reviews);
  }

  /** The fault of a text that can be read in more than one way. */
  public InputException unclear(String cause) {
    return new InputException(Diagnostic.review("unclear-answer", cause + " " + instructions));
  }
}
