package dev.nerode.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.nerode.cli.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Unpacks each package and runs it as its platform would. */
@EnabledOnOs(OS.LINUX)
class PackagesIT {
  private static final String CONFIG =
      """
      bank:
        exercises:
          - {id: first, answer: regex, alphabet: [a, b], language: {contains: abbab}}
          - id: second
            prompt: "Accept <b>{{a}}</b>."
            answer: dfa
            alphabet: [a, b]
            language: {ends-with: a}
          - {id: unused, answer: dfa, alphabet: [a, b], language: {ends-with: b}}
      exercises: [{id: first, points: 4, files: ["q1*"]}, second]
      """;

  private static final String FIRST = "(a|b)*abbab(a|b)*";
  private static final String SECOND_AS_NFA =
      "start: p\naccept: q\ntransitions:\n  p: {a: [p, q], b: p}\n";

  @TempDir private Path scratch;
  private Cli teacher;
  private Container container;
  private Cli files;

  @BeforeEach
  void prepare() throws IOException {
    teacher = new Cli(scratch).file("grading-config.yaml", CONFIG);
    container = new Container(scratch);
    files = new Cli(container.root());
  }

  private void export(String platform, String folder) throws IOException {
    assertThat(teacher.run("export", platform, "--out", "package.zip").exitCode()).isZero();
    container.unpack(scratch.resolve("package.zip"), folder);
  }

  private JsonNode results(String command) throws Exception {
    Container.Run run = container.run(command);
    assertThat(run.exitCode()).as(run.log()).isZero();
    return new ObjectMapper().readTree(files.read("results/results.json"));
  }

  private JsonNode gradescope() throws Exception {
    return results("cp source/run_autograder . && ./run_autograder");
  }

  private JsonNode prairieLearn(String id) throws Exception {
    String question = "questions/nerode/" + id;
    JsonNode info = new ObjectMapper().readTree(files.read(question + "/info.json"));
    String entry = info.at("/externalGradingOptions/entrypoint").asText().replace("/grade/", "./");
    return results("rm -rf tests && cp -r " + question + "/tests . && " + entry);
  }

  @Test
  void gradescopeGradesWithPartialCredit() throws Exception {
    export("gradescope", "source");
    files.file("submission/q1 é.txt", FIRST).file("submission/second.yaml", SECOND_AS_NFA);
    JsonNode results = gradescope();
    assertThat(results.get("score").asDouble()).isEqualTo(4 + 2.5);
    assertThat(results.get("tests").findValuesAsText("status")).containsExactly("passed", "failed");
  }

  @Test
  void anAnswerThatBlowsUpCostsOnlyItsOwnExercise() throws Exception {
    export("gradescope", "source");
    files
        .file("submission/first.txt", "(a|b)*a(a|b){40}")
        .file("submission/second.yaml", SECOND_AS_NFA);
    JsonNode results = gradescope();
    assertThat(results.get("score").asDouble()).isEqualTo(2.5);
    assertThat(results.get("output").asText()).contains("provisional");
  }

  @Test
  void setupInstallsJavaOnlyIfItMustAndFailsIfThatDoesNotHelp() throws Exception {
    export("gradescope", "source");
    assertThat(container.run("source/setup.sh").log())
        .startsWith("Nerode ")
        .doesNotContain("apt-get");
    container.stub("java", "exit 127");
    Container.Run run = container.run("source/setup.sh");
    assertThat(run.log()).contains("apt-get install", "openjdk-17");
    assertThat(run.exitCode()).isNotZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 127",
        "echo Error occurred during initialization of VM; exit 1",
        "echo '{'; echo '\"score\": 3,'; kill -9 $$",
        "exec \"$REAL\" -XX:MaxMetaspaceSize=6m \"$@\""
      })
  void theResultsAreValidWhenJavaFails(String failure) throws Exception {
    export("gradescope", "source");
    export("prairielearn", "");
    files.file("submission/first.txt", FIRST).file("student/answer.txt", FIRST);
    container.stub("java", "REAL='" + System.getProperty("java.home") + "/bin/java'\n" + failure);
    assertThat(gradescope().get("output").asText()).contains("autograder failed");
    assertThat(prairieLearn("first").at("/format_errors/0").asText()).contains("grader failed");
  }

  @Test
  void prairieLearnGradesEachQuestionsFileWhateverItsName() throws Exception {
    export("prairielearn", "");
    files.file("student/my answer.yaml", SECOND_AS_NFA);
    assertThat(prairieLearn("second").get("score").asDouble()).isEqualTo(0.25);
    files.file("student/my answer.yaml", "");
    assertThat(prairieLearn("second").get("gradable").asBoolean(true)).isFalse();
    assertThat(files.read("questions/nerode/second/question.html")).doesNotContain("{{", "<b>");
    assertThat(files.read("questions/nerode/second/tests/grading-config.yaml"))
        .doesNotContain("abbab");
  }

  @Test
  void theGithubWorkflowChecksTheRepository() throws Exception {
    export("github", "");
    JsonNode workflow = new YAMLMapper().readTree(files.read(".github/workflows/nerode.yml"));
    String step = "export GITHUB_STEP_SUMMARY=../summary.md; " + workflow.findValue("run").asText();
    files.file("q1.txt", FIRST).file("second.txt", "a");
    Container.Run run = container.run(step);
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.log()).contains("::error file=second.txt,").doesNotContain("not graded");
    files.file(
        "second.txt", "start: p\naccept: q\ntransitions:\n  p: {a: q, b: p}\n  q: {a: q, b: p}\n");
    assertThat(container.run(step).exitCode()).isZero();
    assertThat(teacher.read("summary.md")).contains("not scored", "2 of 2 exercises correct");
  }

  @Test
  void theGitlabJobFailsAndLeavesItsReport() throws Exception {
    export("gitlab", "");
    String included =
        new YAMLMapper().readTree(files.read(".gitlab-ci.yml")).findValue("local").asText();
    JsonNode job = new YAMLMapper().readTree(files.read(included.substring(1))).get("nerode");
    StringBuilder script = new StringBuilder("set -e\n");
    job.get("script").forEach(line -> script.append(line.asText()).append('\n'));
    files.file("first.txt", FIRST);
    assertThat(container.run(script.toString()).exitCode()).isEqualTo(1);
    assertThat(files.read(job.findValue("junit").asText())).contains("tests=\"2\" failures=\"1\"");
  }

  @Test
  void aRepositoryGetsNoSolutionUnlessAsked() throws IOException {
    teacher.run("export", "github", "--out", "sealed");
    teacher.run("export", "github", "--out", "open", "--no-sealed");
    assertThat(teacher.read("sealed/.nerode/grading-config.yaml"))
        .doesNotContain("contains", "language");
    assertThat(teacher.read("open/.nerode/grading-config.yaml")).contains("contains");
    try (ZipFile jar = new ZipFile(scratch.resolve("sealed/.nerode/nerode.jar").toFile())) {
      assertThat(jar.stream()).noneMatch(entry -> entry.getName().matches(".*bank/exercises/.+"));
    }
  }

  @Test
  void aRepositorysOwnPipelineIsKept() {
    teacher.file("repository/.gitlab-ci.yml", "build: {script: make}");
    assertThat(teacher.run("export", "gitlab", "--out", "repository").err()).contains("'include:'");
    assertThat(teacher.read("repository/.gitlab-ci.yml")).isEqualTo("build: {script: make}");
    teacher.file("repository/.gitlab-ci.yml", "stages: [lint]");
    teacher.run("export", "gitlab", "--out", "repository");
    assertThat(teacher.read("repository/.nerode/gitlab-ci.yml")).contains("stage: 'lint'");
  }

  @Test
  void theSameCourseGivesTheSameZip() {
    teacher.run("export", "gradescope", "--out", "one.zip");
    teacher.run("export", "gradescope", "--out", "folder");
    assertThat(scratch.resolve("folder/autograder.zip"))
        .hasSameBinaryContentAs(scratch.resolve("one.zip"));
  }
}
