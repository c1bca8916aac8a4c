package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WrittenFilesTest {
  @TempDir Path folder;

  @Test
  void aSymbolThatJflapCannotRunIsWarnedOf() {
    Cli cli = new Cli(folder).file("in.yaml", "start: p\naccept: p\ntransitions: {p: {'[': p}}");
    assertThat(cli.run("convert", "in.yaml", "-o", "out.jff").err())
        .contains("warning: out.jff", "`[`");
    assertThat(cli.run("convert", "in.yaml", "-o", "out.dot").err()).doesNotContain("warning");
  }

  @Test
  void latexIsAsciiAndReadsBack() {
    Cli cli =
        new Cli(folder)
            .file(
                "in.yaml",
                """
                start: s₁
                accept: [Ω′, 終]
                transitions:
                  s₁: {τ: s1, ñ: Ω′}
                  s1: {τ: 終, 字: s₁}
                  Ω′: {字: Ω′}
                  終: {ñ: s1}
                """);
    cli.file("table.tex", cli.run("convert", "in.yaml", "--format", "latex").out());
    cli.run("convert", "in.yaml", "-o", "picture.tex");
    for (String file : List.of("table.tex", "picture.tex")) {
      assertThat(cli.read(file).lines().filter(line -> !line.startsWith("%")))
          .allMatch(line -> line.matches("[ -~]*"));
      assertThat(cli.run("compare", "in.yaml", file).out()).startsWith("Equivalent");
    }
  }

  @Test
  void aSymbolThatLooksLikeTheEmptyWordSurvivesInAJflapFile() {
    Cli cli =
        new Cli(folder).file("in.yaml", "start: p\naccept: q\ntransitions: {p: {λ: q}, q: {μ: q}}");
    cli.run("convert", "in.yaml", "--alphabet", "λμ", "-o", "out.jff");

    assertThat(cli.run("run", "out.jff", "λμ").out()).containsIgnoringCase("accepted");
    assertThat(cli.run("run", "out.jff", "μ").out()).containsIgnoringCase("rejected");
  }
}
