package dev.nerode.cli;

import dev.nerode.diagnostic.InputException;
import dev.nerode.format.Expectation;
import dev.nerode.format.jvm.AnswerFiles;
import dev.nerode.format.jvm.InputFiles;
import dev.nerode.grading.Answer;
import dev.nerode.grading.Reading;
import dev.nerode.regex.RegexParser;
import java.util.List;

/** An answer named on the command line: a file, or {@code regex:} and an expression. */
final class AnswerArgument {
  private static final String REGEX_PREFIX = "regex:";

  private AnswerArgument() {}

  /** Reads the answer. Its faults and warnings name the argument. */
  static Reading read(String argument, Expectation expected, Console console) {
    try {
      Reading reading =
          isExpression(argument)
              ? expression(argument, expected)
              : AnswerFiles.read(InputFiles.read(console.resolve(argument)), expected);
      return new Reading(
          reading.answer(),
          reading.format(),
          reading.diagnostics().stream().map(diagnostic -> diagnostic.inFile(argument)).toList());
    } catch (InputException e) {
      throw e.inFile(argument);
    }
  }

  static boolean isExpression(String argument) {
    return argument.startsWith(REGEX_PREFIX);
  }

  private static Reading expression(String argument, Expectation expected) {
    RegexParser.Parsed parsed =
        RegexParser.parse(
            argument.substring(REGEX_PREFIX.length()), expected.plus(), expected.alphabet());
    return new Reading(new Answer.Expression(parsed), "regular expression", List.of());
  }
}
