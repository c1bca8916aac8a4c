package dev.nerode.kind.regular.write;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Writes an answer in a format that {@link AnswerReader} reads back. Lines end in LF. */
public enum AnswerWriter {
  JFLAP("jff"),
  YAML("yaml", "yml"),
  TABLE("txt"),
  MARKDOWN("md"),
  CSV("csv"),
  TSV("tsv"),
  DOT("dot", "gv"),
  TIKZ("tex", "tikz"),
  REGEX("regex");

  private final String[] extensions;

  AnswerWriter(String... extensions) {
    this.extensions = extensions;
  }

  /**
   * The writer for a file name's extension, in any letter case.
   *
   * @throws InputException if no format has that extension
   */
  public static AnswerWriter forFile(String name) {
    String lowerCase = name.toLowerCase(Locale.ROOT);
    for (AnswerWriter writer : values()) {
      if (Arrays.stream(writer.extensions).anyMatch(known -> lowerCase.endsWith("." + known))) {
        return writer;
      }
    }
    throw new InputException(
        "unknown-extension",
        "The file's extension picks the format. End the name in "
            + English.or(Arrays.stream(values()).map(writer -> "." + writer.extension()).toList())
            + ".");
  }

  /** The usual extension, with no dot. */
  public String extension() {
    return extensions[0];
  }

  /**
   * Writes an automaton. An arrow that reads several symbols goes through new states, and a state
   * whose name is repeated or cannot stand in the format gets another.
   *
   * @throws InputException for {@link #REGEX}
   */
  public String write(Drawing drawing) {
    Drawing plain = drawing.expanded();
    if (this != YAML) {
      requireVisible(plain.alphabet());
    }
    return switch (this) {
      case JFLAP -> JflapWriter.write(plain);
      case YAML -> YamlWriter.write(plain);
      case TABLE -> new TableWriter(plain).aligned();
      case MARKDOWN -> new TableWriter(plain).markdown();
      case CSV -> new TableWriter(plain).csv();
      case TSV -> new TableWriter(plain).tsv();
      case DOT -> DotWriter.write(plain);
      case TIKZ -> TikzWriter.write(plain);
      case REGEX ->
          throw new InputException(
              "wrong-format",
              "A .regex file holds an expression, and this is an automaton. Add --to regex, or"
                  + " choose another extension.");
    };
  }

  /**
   * Writes an expression.
   *
   * @throws InputException for a format that holds only automata
   */
  public String write(Regex regex) {
    requireVisible(regex.symbols());
    return switch (this) {
      case JFLAP -> JflapWriter.write(regex);
      case REGEX, TABLE -> RegexWriter.write(regex) + "\n";
      case MARKDOWN -> "```\n" + RegexWriter.write(regex) + "\n```\n";
      default ->
          throw new InputException(
              "wrong-format",
              "A ."
                  + extension()
                  + " file holds an automaton, and this is an expression. Add --to epsilon-nfa, or"
                  + " end the name in .regex, .txt, .md or .jff.");
    };
  }

  /** What the format's own tool will get wrong in the written automaton. */
  public List<Diagnostic> warnings(Drawing drawing) {
    return this == JFLAP ? JflapLimits.of(drawing) : List.of();
  }

  /** What the format's own tool will get wrong in the written expression. */
  public List<Diagnostic> warnings(Regex regex) {
    return this == JFLAP ? JflapLimits.of(regex) : List.of();
  }

  private void requireVisible(Alphabet alphabet) {
    for (String symbol : alphabet.symbols()) {
      int code = symbol.codePointAt(0);
      boolean isCharacter = Character.getType(code) != Character.SURROGATE && code != 0xFE0F;
      if (!isCharacter
          || !Notation.printable(symbol).equals(symbol)
          || (code != ' ' && Notation.isSpace(code))) {
        throw new InputException(
            "wrong-format",
            "A ."
                + extension()
                + " file cannot hold the invisible symbol U+"
                + Integer.toHexString(code).toUpperCase(Locale.ROOT)
                + ". Write the automaton as YAML instead.");
      }
    }
  }
}
