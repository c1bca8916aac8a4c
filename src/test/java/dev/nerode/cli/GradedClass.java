package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.submission.Fixtures;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.YamlReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A class graded by the whole command, on a bank of two small exercises worth 10 points each. */
final class GradedClass {
  static final String Q1 = "0*";
  static final String Q2 = "1*";
  static final String UNREADABLE = "((";

  private static final String CONFIG =
      """
      version: 1
      bank:
        version: 1
        exercises:
          - {id: q1, answer: regex, alphabet: [0, 1], points: 10, language: {regex: "0*"}}
          - {id: q2, answer: regex, alphabet: [0, 1], points: 10, language: {regex: "1*"}}
      """;

  private final Cli cli;
  private Cli.Outcome outcome = new Cli.Outcome(-1, "", "");

  /** A download with these names and contents in turn. */
  GradedClass(Path folder, Object... files) {
    cli = new Cli(folder).file("download.zip", Fixtures.zip(Fixtures.files(files)));
    config("");
  }

  /** Adds lines to the config; without its own {@code exercises}, both are assigned. */
  GradedClass config(String lines) {
    String assignment = lines.contains("exercises:") ? "" : "exercises: [q1, q2]\n";
    return file("grading-config.yaml", CONFIG + assignment + lines);
  }

  GradedClass file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  GradedClass file(String name, byte[] bytes) {
    cli.file(name, bytes);
    return this;
  }

  GradedClass grade(String... options) {
    assertThat(run(options).exitCode()).as(outcome.err()).isZero();
    return this;
  }

  /** The message of a run that must be refused, on one line. */
  String refusal(String... options) {
    assertThat(run(options).exitCode()).isEqualTo(2);
    return warnings();
  }

  /** Standard error, on one line. */
  String warnings() {
    return outcome.err().replaceAll("\\s+", " ");
  }

  /** What was printed, on one line. */
  String summary() {
    return outcome.out().replaceAll("\\s+", " ");
  }

  String read(String output) {
    return cli.read("grades/" + output);
  }

  /** "student status score" for each result of an exercise. */
  List<String> results(String exercise) {
    Node json = YamlReader.read(read("results.json"));
    return json.asMapping("").get("results").orElseThrow().asList().stream()
        .filter(result -> field(result, "exercise").equals(exercise))
        .map(it -> field(it, "student") + " " + field(it, "status") + " " + field(it, "score"))
        .toList();
  }

  private static String field(Node result, String key) {
    return result.asMapping("").get(key).orElseThrow().asText(key);
  }

  private Cli.Outcome run(String... options) {
    outcome =
        cli.run(
            Stream.concat(Stream.of("grade", "download.zip"), Stream.of(options))
                .toArray(String[]::new));
    return outcome;
  }
}
