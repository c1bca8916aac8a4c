package dev.nerode.cli;

import dev.nerode.cli.course.WarmUp;
import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.report.Output;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the usual commands once, on a new course, while the launcher has Java record the classes
 * that they load.
 */
final class Rehearsal {
  private static final String WRONG = "submissions-sample/sample-ben/even-a.jff";
  private static final List<String> CALLS =
      List.of(
          "--help",
          "bank list",
          "check regex:(0|1)*1101 --exercise contains-1101 --format json",
          "init .",
          "convert regex:(b|ab*a)*a --to min-dfa --steps -o " + WRONG,
          "convert regex:aba* --to nfa -o submissions-sample/sample-ben/starts-with-ab.jff",
          "compare regex:a " + WRONG,
          "info " + WRONG,
          "run " + WRONG + " ab",
          "check " + WRONG,
          "grade submissions-sample --overrides overrides.yaml",
          "convert regex:(0|1)*1 --to dfa -o moodle/A_1_assignsubmission_file/A_q1.jff",
          "convert regex:(0|1)*1 --to dfa -o moodle/B_2_assignsubmission_file/B_q1.jff",
          "convert regex:(ab|b)*c --to nfa -o moodle/A_1_assignsubmission_file/A_q2.jff",
          "convert regex:ab(a|b)* --to min-dfa -o moodle/B_2_assignsubmission_file/other.jff",
          "grade moodle --out moodle-grades");

  private Rehearsal() {}

  /** Rehearses in {@code ./rehearsal}. */
  public static void main(String[] args) throws IOException {
    WarmUp.start("compare");
    Main.run(new String[] {"--version"}, Console.system());
    rehearse(Files.createDirectory(Path.of("rehearsal")));
  }

  /** Runs the calls in an empty folder, and returns those that ended in a fault. */
  static List<String> rehearse(Path folder) {
    Output nowhere = new Output(Writer.nullWriter(), false, true);
    Console console =
        new Console(InputStream.nullInputStream(), nowhere, nowhere, folder, Map.of(), false, true);
    return CALLS.stream()
        .filter(call -> Main.run(call.split(" "), console) == ExitCode.FAULT)
        .toList();
  }
}
