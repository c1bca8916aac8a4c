package dev.nerode.format;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.regex.RegexParser;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A regular expression on a line of its own. Blank lines and lines that start with "# " are
 * skipped.
 */
final class ExpressionFormat implements AnswerFormat {
  @Override
  public String name() {
    return "regular expression";
  }

  @Override
  public boolean recognises(Source source) {
    return !source.isXml() && !source.isJson() && contentLines(source).size() == 1;
  }

  @Override
  public Answer read(Source source) {
    int index = contentLines(source).get(0);
    try {
      return new Answer.Expression(
          RegexParser.parse(
              source.text().split("\n")[index],
              source.expected().plus(),
              source.expected().alphabet()));
    } catch (InputException e) {
      throw e.map(
          fault ->
              fault.place().line() == 0
                  ? fault
                  : fault.at(Place.at(index + 1, fault.place().column())));
    }
  }

  private static List<Integer> contentLines(Source source) {
    String[] lines = source.text().split("\n");
    return IntStream.range(0, lines.length)
        .filter(i -> !Notation.trimmed(lines[i]).isEmpty() && !lines[i].startsWith("# "))
        .boxed()
        .toList();
  }
}
