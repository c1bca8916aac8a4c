package dev.nerode.kind.contextfree.write;

import dev.nerode.diagnostic.InputException;
import dev.nerode.kind.contextfree.grammar.Grammar;
import dev.nerode.kind.contextfree.grammar.Rule;
import dev.nerode.kind.contextfree.grammar.Simplification;
import dev.nerode.kind.contextfree.grammar.Variables;
import dev.nerode.syntax.FileType;
import dev.nerode.syntax.write.JflapXml;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a grammar. */
public final class GrammarWriter {
  private static final String SIGNS = "|'\"`\\<>$&#^_*~/,;.:=%!@{}";

  private GrammarWriter() {}

  /** The file's text, or an {@code InputException} if the format cannot hold a grammar. */
  public static String write(FileType type, Grammar grammar) {
    return switch (type) {
      case TABLE -> text(grammar);
      case MARKDOWN -> "```\n" + text(grammar) + "```\n";
      case JFLAP -> jflap(grammar);
      default ->
          throw new InputException(
              "wrong-format",
              "A ."
                  + type.extension()
                  + " file cannot hold a grammar. End the name in .txt, .md or .jff, or add --to"
                  + " pda.");
    };
  }

  /** Its lines, with quotes round each terminal that a reader with no alphabet might mistake. */
  public static String text(Grammar given) {
    Grammar grammar = withStartRule(given);
    Alphabet quoted =
        Alphabet.of(grammar.alphabet().symbols().stream().map(GrammarWriter::quoted).toList());
    List<String> lines =
        new ArrayList<>(
            new Grammar(quoted, grammar.variables(), grammar.start(), grammar.rules()).lines());
    boolean[] reached = Variables.reachable(grammar, grammar.start());
    if (grammar.rules().stream().anyMatch(rule -> !reached[rule.left()])
        || (grammar.variables().contains("S") && !grammar.name(grammar.start()).startsWith("S"))) {
      lines.add(0, "Start: " + grammar.name(grammar.start()));
    }
    return String.join("\n", lines) + "\n";
  }

  private static String quoted(String terminal) {
    char first = terminal.charAt(0);
    boolean isPlain =
        !Alphabet.isName(terminal)
            && !terminal.isBlank()
            && !Character.isUpperCase(first)
            && first != 'e'
            && SIGNS.indexOf(first) < 0
            && first < 0x80;
    return isPlain
        ? terminal
        : terminal.contains("'") ? '"' + terminal + '"' : "'" + terminal + "'";
  }

  /** A file names its start by a rule, even where the language is empty. */
  private static Grammar withStartRule(Grammar grammar) {
    return grammar.rulesOf(grammar.start()).isEmpty()
        ? grammar.with(
            Stream.concat(
                    Stream.of(Rule.of(grammar.start(), grammar.start())), grammar.rules().stream())
                .toList())
        : grammar;
  }

  private static String jflap(Grammar given) {
    Grammar own = withStartRule(Simplification.compact(given));
    Grammar grammar =
        own.variables().stream().allMatch(GrammarWriter::isCapital)
            ? own
            : Simplification.lettered(own);
    if (!grammar.variables().stream().allMatch(GrammarWriter::isCapital)
        || grammar.terminals().symbols().stream()
            .anyMatch(it -> Alphabet.isName(it) || isCapital(it) || "| λε".contains(it))) {
      throw new InputException(
          "wrong-format",
          "JFLAP's variables are single capitals and its terminals other single characters, which"
              + " this grammar does not fit. End the name in .txt.");
    }
    return JflapXml.grammar(
        grammar.defined().stream()
            .flatMap(variable -> grammar.rulesOf(variable).stream())
            .map(
                rule ->
                    Map.entry(
                        grammar.name(rule.left()),
                        String.join("", rule.right().stream().map(grammar::name).toList())))
            .toList());
  }

  private static boolean isCapital(String name) {
    return name.length() == 1 && Character.isUpperCase(name.charAt(0));
  }

  /** For programs. */
  public static Object json(Grammar grammar) {
    return Values.object(
        "start", grammar.name(grammar.start()),
        "variables", Simplification.compact(grammar).variables(),
        "rules",
            grammar.rules().stream()
                .map(
                    rule ->
                        Values.object(
                            "left",
                            grammar.name(rule.left()),
                            "right",
                            rule.right().stream().map(grammar::name).toList()))
                .toList());
  }
}
