package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.grading.result.Status;
import dev.nerode.text.English;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's commands, and holds their output against what it prints. */
class ManualTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$");
  private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  static Stream<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      return Stream.concat(
          Stream.of(Path.of("README.md")),
          docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList()
          .stream();
    }
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return BLOCK
        .matcher(Files.readString(page))
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** A copy of what a fresh clone holds for users. */
  private Cli checkout() throws IOException {
    Cli cli = new Cli(folder);
    for (String root : List.of("exercises", "submissions-sample", "grading-config.yaml")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          cli.file(file.toString(), Files.readAllBytes(file));
        }
      }
    }
    return cli;
  }

  /** "$ cat FILE" makes the file, and a line "…" stands for any lines, as does the end. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/results.md",
        "docs/algorithms.md",
        "docs/tasks.md",
        "docs/transducers.md",
        "docs/grammars.md",
        "docs/pushdown.md",
        "docs/turing.md",
        "docs/sets.md",
        "docs/proofs.md",
        "docs/grammar-tasks.md"
      })
  void commandsPrintWhatThePageShows(String page) throws IOException {
    Cli cli = checkout();
    List<String> entries =
        blocks(Path.of(page), "console").stream()
            .flatMap(block -> Arrays.stream(block.split("(?m)^\\$ ")).skip(1))
            .toList();
    assertThat(entries).isNotEmpty();
    for (String entry : entries) {
      String[] parts = entry.split("\n", 2);
      List<String> words =
          ARGUMENT
              .matcher(parts[0])
              .results()
              .map(word -> word.group().replaceAll("^['\"]|['\"]$", ""))
              .toList();
      if (words.get(0).equals("cat")) {
        cli.file(words.get(1), parts[1]);
      } else if (!words.contains("-")) {
        Cli.Outcome outcome = cli.run(words.subList(1, words.size()).toArray(String[]::new));
        String shown =
            Arrays.stream(parts[1].split("(?m)^ *…\n", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("(?s:.*)", "", "(?s:.*)"));
        assertThat((outcome.err() + outcome.out()).replace(folder + "/", ""))
            .as(parts[0])
            .matches(shown);
      }
    }
  }

  @Test
  void theExamplesOfABankAConfigAndOverridesAreValid() throws IOException {
    Cli cli =
        checkout()
            .file("bank.yaml", blocks(Path.of("docs/bank.md"), "yaml").get(0))
            .file("outputs.yaml", blocks(Path.of("docs/transducers.md"), "yaml").get(0))
            .file("free/grammar.yaml", blocks(Path.of("docs/grammars.md"), "yaml").get(0))
            .file("free/pda.yaml", blocks(Path.of("docs/pushdown.md"), "yaml").get(0))
            .file("free/task.yaml", blocks(Path.of("docs/grammar-tasks.md"), "yaml").get(0))
            .file("free/turing.yaml", blocks(Path.of("docs/turing.md"), "yaml").get(0))
            .file("free/sets.yaml", blocks(Path.of("docs/sets.md"), "yaml").get(0))
            .file("free/proofs.yaml", blocks(Path.of("docs/proofs.md"), "yaml").get(0))
            .file("free.yaml", "bank: free")
            .file("own.yaml", "bank: bank.yaml")
            .file("other.yaml", "bank: outputs.yaml")
            .file("homework.yaml", blocks(Path.of("docs/config.md"), "yaml").get(0))
            .file("mine.yaml", blocks(Path.of("docs/results.md"), "yaml").get(0));
    assertThat(cli.run("bank", "verify", "--config", "own.yaml").exitCode()).isZero();
    assertThat(cli.run("bank", "verify", "--config", "free.yaml").out()).contains("0 warnings");
    assertThat(cli.run("bank", "verify", "--config", "other.yaml").exitCode()).isZero();
    assertThat(
            cli.run(
                    "grade",
                    "submissions-sample",
                    "--config",
                    "homework.yaml",
                    "--overrides",
                    "mine.yaml")
                .out())
        .contains("apply to 4 results");
  }

  @Test
  void theSampleClassShowsEveryStatus() throws IOException {
    Cli cli = checkout();
    cli.run("grade", "submissions-sample");
    assertThat(Status.values())
        .allMatch(
            status ->
                cli.read("grades/results.json")
                    .contains("\"status\": \"" + English.keyword(status) + "\""));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (java.util.regex.MatchResult link :
        LINK.matcher(
                BLOCK.matcher(Files.readString(page)).replaceAll("").replaceAll("`[^`\n]*`", ""))
            .results()
            .toList()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).as(link.group()).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(
                        heading ->
                            heading
                                .toLowerCase(Locale.ROOT)
                                .replaceAll("[^\\p{L}\\p{N} -]", "")
                                .strip()
                                .replace(' ', '-')))
            .as(link.group())
            .contains(link.group(2));
      }
    }
  }
}
