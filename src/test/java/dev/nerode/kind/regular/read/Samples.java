package dev.nerode.kind.regular.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** One small answer in each format, all for xy*. The fuzzer starts from them too. */
public final class Samples {
  private static final List<String> PATHS =
      List.of(
          "xml/answer.jff",
          "xml/tutor.xml",
          "json/designer.json",
          "json/simulator.json",
          "json/theorielearn.json",
          "json/flaci.json",
          "json/automatarium.json",
          "yaml/answer.yaml",
          "yaml/doty-yaml.nfa",
          "table/answer.txt",
          "table/answer.csv",
          "table/answer.md",
          "transition-list/doty-text.nfa",
          "dot/answer.dot",
          "tikz/answer.tex",
          "mermaid/states.mmd",
          "mermaid/flowchart.mmd",
          "designer-latex/designer.tex",
          "regex/answer.regex");

  private Samples() {}

  public static List<String> all() {
    return PATHS.stream().map(Samples::read).toList();
  }

  public static String text(String name) {
    return read(PATHS.stream().filter(path -> path.endsWith("/" + name)).findFirst().orElseThrow());
  }

  private static String read(String path) {
    try {
      return Files.readString(Path.of("src/test/resources/fuzz", path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
