package dev.nerode.kind.regular.write;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.AnswerReader;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.write.DotWriter;
import dev.nerode.syntax.write.TikzWriter;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Locale;

/** Writes an answer in a format that {@link AnswerReader} reads back. Lines end in LF. */
public final class AnswerWriter {
  private AnswerWriter() {}

  /**
   * Writes an automaton. An arrow that reads several symbols goes through new states, and a state
   * whose name is repeated or cannot stand in the format gets another.
   *
   * @throws InputException for {@link FileType#REGEX}
   */
  public static String write(FileType type, FiniteAutomaton drawing) {
    FiniteAutomaton plain = drawing.expanded();
    if (type != FileType.YAML) {
      requireVisible(type, plain.alphabet());
    }
    return switch (type) {
      case JFLAP -> JflapWriter.write(plain);
      case YAML -> YamlWriter.write(plain);
      case TABLE, MARKDOWN, CSV, TSV -> TableCells.of(plain).write(type);
      case DOT -> DotWriter.write(plain, Symbols.edges(plain), Symbols.declared(plain));
      case TIKZ -> TikzWriter.write(plain, Symbols.edges(plain), Symbols.declared(plain));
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
  public static String write(FileType type, Regex regex) {
    requireVisible(type, regex.alphabet());
    return switch (type) {
      case JFLAP -> JflapWriter.write(regex);
      case REGEX, TABLE -> RegexWriter.write(regex) + "\n";
      case MARKDOWN -> "```\n" + RegexWriter.write(regex) + "\n```\n";
      default ->
          throw new InputException(
              "wrong-format",
              "A ."
                  + type.extension()
                  + " file holds an automaton, and this is an expression. Add --to epsilon-nfa, or"
                  + " end the name in .regex, .txt, .md or .jff.");
    };
  }

  /** What the format's own tool will get wrong in the written automaton. */
  public static List<Diagnostic> warnings(FileType type, FiniteAutomaton drawing) {
    return type == FileType.JFLAP ? JflapLimits.of(drawing) : List.of();
  }

  /** What the format's own tool will get wrong in the written expression. */
  public static List<Diagnostic> warnings(FileType type, Regex regex) {
    return type == FileType.JFLAP ? JflapLimits.of(regex) : List.of();
  }

  private static void requireVisible(FileType type, Alphabet alphabet) {
    for (String symbol : alphabet.symbols()) {
      int code = symbol.codePointAt(0);
      boolean isCharacter = Character.getType(code) != Character.SURROGATE && code != 0xFE0F;
      if (!isCharacter
          || !Notation.printable(symbol).equals(symbol)
          || (code != ' ' && Notation.isSpace(code))) {
        throw new InputException(
            "wrong-format",
            "A ."
                + type.extension()
                + " file cannot hold the invisible symbol U+"
                + Integer.toHexString(code).toUpperCase(Locale.ROOT)
                + ". Write the automaton as YAML instead.");
      }
    }
  }
}
