package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishCommandIT {
  /** Everything here that is named "secret" or holds a solution must stay out of a sealed site. */
  private static final String BANK =
      """
      # secret-comment
      exercises:
        - id: described
          prompt: Accept the strings of the first sheet.
          answer: dfa
          alphabet: [0, 1]
          language: {ends-with: 1011}
          mistakes:
            - {language: {contains: 1011}, score: 4, comment: secret-advice}
        - {id: expressed, answer: regex, alphabet: [a, b], language: {regex: (ab|bba)*a}}
        - {id: filed, answer: nfa, alphabet: [0, 1], language: {file: secret-reference.txt}}
        - id: inline
          answer: dfa
          alphabet: [0]
          language: {automaton: {start: secret0, accept: [secret0], transitions: {secret0: {0: secret1}}}}
        - {id: worked, task: determinise, alphabet: [0, 1], given: {file: given.jff}}
        - {id: secret-exam, answer: dfa, alphabet: [0], language: {length: 2}}
      """;

  private static final String GIVEN =
      """
      <structure><type>fa</type><automaton><!-- secret-answer: two subsets -->
      <state id="0" name="shown0"><x>50</x><y>50</y><initial/></state>
      <state id="1" name="shown1"><x>250</x><y>50</y><final/></state>
      <transition><from>0</from><to>0</to><read>1</read></transition>
      <transition><from>0</from><to>1</to><read>1</read></transition>
      <note><text>secret-note</text><x>1</x><y>1</y></note>
      </automaton></structure>
      """;
  private static final String CONFIG =
      """
      bank: bank.yaml
      exercises: [described, expressed, filed, inline, {id: worked, points: 4, files: ["q5*"]}]
      """;
  private static final List<String> SOLUTIONS = List.of("(ab|bba)*a", "secret");

  @TempDir private Path folder;
  private Cli cli;

  @BeforeEach
  void writeCourse() {
    cli =
        new Cli(folder)
            .file("bank.yaml", BANK)
            .file("given.jff", GIVEN)
            .file("secret-reference.txt", "   0  1\n->secretA  secretB  secretA\n*secretB  -  -\n")
            .file("grading-config.yaml", CONFIG);
  }

  @Test
  void aSealedSiteHoldsNoSolution() throws IOException {
    assertThat(cli.run("publish", "--out", "open").out())
        .contains("Both files hold the solutions.");
    Cli.Outcome outcome = cli.run("publish", "--out", "site", "--sealed");

    assertThat(outcome.out()).startsWith("Published 5 exercises, sealed, without the playground.");
    assertThat(outcome.err()).contains("That holds for worked.");
    try (Stream<Path> files = Files.list(folder.resolve("site"))) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .containsExactlyInAnyOrder("index.html", "grading-config.yaml", ".nerode-written");
    }
    for (String file : List.of("index.html", "grading-config.yaml")) {
      String open = cli.read("open/" + file);
      String sealed = cli.read("site/" + file);
      assertThat(SOLUTIONS).allMatch(open::contains);
      assertThat(SOLUTIONS).noneMatch(sealed::contains);
      assertThat(sealed.contains("shown1")).as("the given automaton is there").isTrue();
    }

    assertThat(cli.read("site/grading-config.yaml"))
        .doesNotContain("language:", "ends-with", "mistakes", "regex:");
    assertThat(
            cli.run("bank", "show", "worked", "--solution", "--config", "site/grading-config.yaml")
                .err())
        .contains("This exercise is sealed");
    assertThat(Jsoup.parse(cli.read("site/index.html")).expectFirst("#pack").data())
        .doesNotContain("\"language\"", "ends-with", "mistakes");
  }

  @Test
  void thePackServesCheckWithNoOtherFile(@TempDir Path elsewhere) {
    cli.run("publish", "--out", "site", "--sealed");
    Cli student =
        new Cli(elsewhere)
            .file("grading-config.yaml", cli.read("site/grading-config.yaml"))
            .file("work/expressed.regex", "(bba|ab)*a")
            .file("work/q5.txt", "  0  1\n->A  -  B\n*B  -  B\n");
    assertThat(student.run("check", "work").out())
        .contains("10 of 10 points", "4 of 4 points", "2 of 5 exercises");
  }

  @Test
  void publishingAgainGivesTheSameBytes() {
    cli.run("publish", "--out", "site", "--sealed");
    String first = cli.read("site/index.html");
    assertThat(cli.run("publish", "--out", "site", "--sealed").exitCode()).isZero();
    assertThat(cli.read("site/index.html").equals(first)).isTrue();
  }

  @Test
  void theConfigDecidesOnThePlayground() {
    cli.file("on.yaml", CONFIG + "playground: true").file("off.yaml", CONFIG + "playground: false");
    assertThat(cli.run("publish", "--out", "site", "--config", "on.yaml", "--sealed").out())
        .contains(" with the playground");
    assertThat(cli.run("publish", "--out", "site", "--config", "off.yaml").out())
        .contains("without the playground");
    assertThat(cli.read("site/grading-config.yaml")).contains("playground: false");
  }

  @Test
  void theCoursesOwnFilesAreNeverOverwritten() {
    Cli.Outcome outcome = cli.run("publish", "--out", ".", "--sealed");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("grading-config.yaml", "would be lost");
    assertThat(cli.read("grading-config.yaml")).isEqualTo(CONFIG);
    assertThat(
            cli.file("home/index.html", "<h1>My course</h1>")
                .run("publish", "--out", "home")
                .exitCode())
        .isEqualTo(2);
    assertThat(folder.resolve("home/grading-config.yaml")).doesNotExist();
  }

  @Test
  void sealingTheBuiltInBankIsWarnedOf() {
    cli.file("public.yaml", "exercises: [even-0]");
    assertThat(cli.run("publish", "--out", "site", "--sealed", "--config", "public.yaml").err())
        .contains("whose solutions come with every copy");
  }
}
