package dev.nerode.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A class with one exercise, "ends in 01", for tests of its pages. */
final class SampleClass {
  /** For each state, where 0 and 1 lead. The first state is the start, and the last accepts. */
  static final int[][] RIGHT = {{1, 0}, {1, 2}, {1, 0}};

  static final int[][] CONTAINS_01 = {{1, 0}, {1, 2}, {2, 2}};
  static final int[][] CONTAINS_01_LONGHAND = {{1, 0}, {2, 3}, {1, 3}, {3, 3}};
  static final int[][] ENDS_IN_1 = {{0, 1}, {0, 1}};

  private final Path folder;
  final Cli cli;

  SampleClass(Path folder) {
    this.folder = folder;
    cli =
        new Cli(folder)
            .file(
                "bank.yaml",
                """
                version: 1
                exercises:
                  - id: ends-01
                    prompt: Accept the words that end in `01`, <b>and no others</b>.
                    answer: dfa
                    alphabet: [0, 1]
                    points: 10
                    language: {regex: "(0|1)*01"}
                """);
    config("");
  }

  SampleClass config(String more) {
    cli.file("grading-config.yaml", "version: 1\nbank: bank.yaml\n" + more);
    return this;
  }

  /** Hands in a drawing at places of the student's own. */
  SampleClass drew(String student, int[][] table) {
    return copied(student, student, table);
  }

  /** Hands in a drawing at the places that another student would choose. */
  SampleClass copied(String student, String author, int[][] table) {
    Random hand = new Random(author.hashCode());
    StringBuilder jff = new StringBuilder("<structure><type>fa</type><automaton>");
    for (int state = 0; state < table.length; state++) {
      jff.append(
          "<state id='%s' name='q%s'><x>%s</x><y>%s</y>%s%s</state>"
              .formatted(
                  state,
                  state,
                  150 * state + hand.nextInt(60),
                  hand.nextInt(200),
                  state == 0 ? "<initial/>" : "",
                  state == table.length - 1 ? "<final/>" : ""));
      for (int symbol = 0; symbol < 2; symbol++) {
        jff.append(
            "<transition><from>%s</from><to>%s</to><read>%s</read></transition>"
                .formatted(state, table[state][symbol], symbol));
      }
    }
    return handedIn(student, "ends-01.jff", jff + "</automaton></structure>");
  }

  SampleClass handedIn(String student, String file, String content) {
    cli.file("class/" + student + "/" + file, content);
    return this;
  }

  /** Grades the class, and gives its report. */
  Document grade(String... options) {
    Cli.Outcome outcome =
        cli.run(
            Stream.concat(Stream.of("grade", "class"), Stream.of(options)).toArray(String[]::new));
    assertThat(outcome.exitCode()).as(outcome.err()).isZero();
    return Jsoup.parse(cli.read("grades/index.html"));
  }

  Path report() {
    return folder.resolve("grades/index.html");
  }

  /** The file that the report links a student's name to. */
  Path pageFile(String student) {
    Document report = Jsoup.parse(cli.read("grades/index.html"));
    return report()
        .resolveSibling(
            report
                .getElementsByAttributeValue("data-student", student)
                .select("th a")
                .attr("href"));
  }

  Document page(String student) {
    return Jsoup.parse(cli.read(pageFile(student).toString()));
  }
}
