package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class CheckFormatsTest {
  private static final String CONFIG =
      """
      bank:
        exercises:
          - {id: right, answer: regex, alphabet: [a, b], language: {ends-with: a}}
          - {id: wrong, title: "a|b, *all*", answer: dfa, alphabet: [a, b], language: {contains: ab}}
          - {id: absent, answer: dfa, alphabet: [a, b], language: {contains: b}}
      exercises: [right, {id: wrong, points: 20}, absent]
      credit: all-or-nothing
      """;

  private Cli cli;

  @BeforeEach
  void writeCourse(@TempDir Path folder) {
    cli = new Cli(folder).file("grading-config.yaml", CONFIG).file("work/right.txt", "(a|b)*a");
  }

  /** Hands in a wrong DFA whose one state has this name, written as in XML. */
  private void answerWithState(String name) {
    cli.file(
        "work/wrong.jff",
        "<structure><type>fa</type><automaton><state id='0' name='"
            + name
            + "'><initial/><final/></state>"
            + "<transition><from>0</from><to>0</to><read>a</read></transition>"
            + "</automaton></structure>");
  }

  private String check(String format, String... more) {
    List<String> args = new ArrayList<>(List.of("check", "work", "--format", format));
    args.addAll(List.of(more));
    Cli.Outcome outcome = cli.run(args.toArray(String[]::new));
    assertThat(outcome.exitCode()).isEqualTo(1);
    assertThat(outcome.err()).isEmpty();
    return outcome.out();
  }

  private static Document parsed(String xml) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)));
  }

  private static List<String> commands(String log) {
    return log.lines().filter(line -> line.strip().startsWith("::")).toList();
  }

  @Test
  void junitHasACaseAnExerciseWithTheFeedbackInTheFailuresBody() throws Exception {
    answerWithState("&lt;b&gt;[[ATTACHMENT|x]]");
    Document report = parsed(check("junit"));
    Element wrong = (Element) report.getElementsByTagName("testcase").item(1);
    assertThat(report.getElementsByTagName("testcase").getLength()).isEqualTo(3);
    assertThat(report.getElementsByTagName("failure").getLength()).isEqualTo(2);
    assertThat(wrong.getAttribute("file")).endsWith("work/wrong.jff");
    assertThat(wrong.getElementsByTagName("failure").item(0).getTextContent())
        .contains("should be accepted:\n  ab ", "<b>")
        .doesNotContain("[[ATTACHMENT|");
  }

  @Test
  void junitStaysWellFormedAndItsNamesDistinct() throws Exception {
    cli.file("one.txt", "a\u0001\uFFFF(").file("two.txt", "b");
    Document report =
        parsed(
            cli.run("check", "one.txt", "two.txt", "--exercise", "right", "--format", "junit")
                .out());
    assertThat(((Element) report.getElementsByTagName("testcase").item(1)).getAttribute("name"))
        .isEqualTo("right (2)");
  }

  @Test
  void githubAnnotatesTheFileAndAppendsASummary() {
    answerWithState("q0");
    cli.file("summary.md", "Earlier.\n").variable("GITHUB_STEP_SUMMARY", "summary.md");
    List<String> commands = commands(check("github"));
    assertThat(commands).hasSize(2);
    assertThat(commands.get(0)).isEqualTo("::error title=Missing::No file answers absent.");
    assertThat(commands.get(1))
        .startsWith("::error file=work/wrong.jff,line=1,title=wrong%3A a|b%2C *all*::Incorrect")
        .contains("%0A  ab ");
    assertThat(cli.read("summary.md"))
        .startsWith("Earlier.\n## Nerode: 1 of 3 exercises correct")
        .contains("| wrong: a\\|b, \\*all\\* | ❌ Incorrect | 0 / 20 |");
  }

  @Test
  void anAnnotationHasTheFaultsLineAndAPathFromTheWorkspace() {
    cli.file("work/wrong.yaml", "start: a\naccept: a\ntransitions:\n  a: b\n")
        .variable("GITHUB_WORKSPACE", "work");
    assertThat(check("github")).contains("::error file=wrong.yaml,line=4,");
  }

  @Test
  void aStudentsTextIsNeverACommandOrMarkup() {
    answerWithState("::error::##[error]%0A&#10;::warning::x&#13;````");
    cli.file("work/##[group]notes.txt", "").variable("GITHUB_STEP_SUMMARY", "summary.md");
    String log = check("github");
    assertThat(log).doesNotContain("##[", "\r", "::warning").contains("%250A");
    assertThat(commands(log)).hasSize(2);
    assertThat(cli.read("summary.md")).contains("\n`````text\n");
  }

  @Test
  void aFaultIsAnAnnotationToo() {
    Cli.Outcome outcome = cli.run("check", "##[error]gone.jff", "--format", "github");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.out() + outcome.err())
        .startsWith("::error title=Nerode::")
        .doesNotContain("##[");
  }

  @Test
  void gradescopeGetsEachScoreAsText() throws IOException {
    answerWithState("q0");
    JsonNode results = new ObjectMapper().readTree(check("gradescope"));
    assertThat(results.get("score").asInt()).isEqualTo(10);
    assertThat(results.get("output_format").asText()).isEqualTo("text");
    assertThat(results.get("tests").findValuesAsText("status"))
        .containsExactly("passed", "failed", "failed");
    assertThat(results.get("tests").findValuesAsText("max_score"))
        .containsExactly("10", "20", "10");
  }

  @Test
  void prairieLearnGetsAFractionOrSpendsNoAttempt() throws IOException {
    cli.file("work/wrong.jff", "");
    assertThat(new ObjectMapper().readTree(check("prairielearn")).get("score").asDouble())
        .isEqualTo(0.25);
    JsonNode unreadable = new ObjectMapper().readTree(check("prairielearn", "--exercise", "wrong"));
    assertThat(unreadable.get("gradable").asBoolean(true)).isFalse();
    assertThat(unreadable.get("format_errors").get(0).asText()).contains("empty");
  }
}
