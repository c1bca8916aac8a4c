package dev.nerode.cli.regular;

import dev.nerode.cli.terminal.Console;
import dev.nerode.cli.terminal.ExitCode;
import dev.nerode.cli.terminal.TextOrJson;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.files.Author;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.files.OutputFiles;
import dev.nerode.kind.regular.lexer.Lexeme;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.lexer.Scan;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code nerode lex}. */
@Command(
    description = "Generate a lexer from rules, and scan a text with it.",
    footer = {
      "",
      "The rules, one a line:",
      "  digit = 0-9            a definition",
      "  num: digit+            a token",
      "  { if else }            keywords",
      "  [ ; , \\( \\) ]          punctuation",
      "",
      "Example:",
      "  nerode lex exercises/lexers/c-like.rules program.c --table table.csv"
    })
public final class LexCommand implements Callable<Integer> {
  private static final String STANDARD_INPUT = "-";
  private static final int STRAYS_SHOWN = 100;

  private final Console console;

  @Parameters(index = "0", paramLabel = "RULES", description = "The rule file.")
  private String rules;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "INPUT",
      description = "The text to scan, or - for standard input. Without it, the rules are checked.")
  private @Nullable String input;

  @Option(names = "--table", paramLabel = "F.csv", description = "Save the minimal DFA's table.")
  private @Nullable String table;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), or json with lexemes, places and the symbol table.")
  private TextOrJson format = TextOrJson.TEXT;

  @Option(
      names = "--symbols",
      paramLabel = "TOKEN",
      description = "A token whose lexemes go into the symbol table. By default id, or the like.")
  private List<String> symbols = new ArrayList<>();

  public LexCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    if (rules.equals(STANDARD_INPUT) && STANDARD_INPUT.equals(input)) {
      throw new InputException(
          "usage", "The rules and the text cannot both be standard input. Put one in a file.");
    }
    Lexer lexer = compile();
    List<String> identifiers = identifiers(lexer);
    if (table != null) {
      saveTable(lexer, table);
    }
    if (input != null) {
      return scan(lexer, input, identifiers);
    } else if (format == TextOrJson.JSON) {
      console.out().json(LexerReport.json(lexer));
    } else {
      LexerReport.summarise(lexer, console.out());
    }
    return ExitCode.DONE;
  }

  private Lexer compile() {
    try {
      Lexer lexer = Lexer.compile(read(rules));
      lexer.warnings().forEach(warning -> console.report(warning.inFile(shown(rules))));
      return lexer;
    } catch (InputException e) {
      throw e.inFile(shown(rules));
    }
  }

  private List<String> identifiers(Lexer lexer) {
    for (String name : symbols) {
      if (!lexer.tokenNames().contains(name)) {
        throw new InputException(
            "usage",
            "--symbols needs the name of a token, and the rules have no "
                + Notation.quoted(name)
                + "."
                + Spelling.didYouMean(name, lexer.tokenNames()));
      }
    }
    return symbols.isEmpty() ? lexer.identifiers() : symbols;
  }

  private void saveTable(Lexer lexer, String name) {
    Inputs inputs = new Inputs().add("the rule file", source(rules));
    if (input != null) {
      inputs.add("the text to scan", source(input));
    }
    OutputFiles.write(
        new Destination(console.resolve(name), name, inputs, console::report),
        Author.LEX,
        LexerReport.csv(lexer.table()));
  }

  private Path source(String file) {
    return console.resolve(file.equals(STANDARD_INPUT) ? Inputs.STANDARD_INPUT : file);
  }

  private int scan(Lexer lexer, String file, List<String> identifiers) {
    String text = read(file);
    Scan scan = lexer.scan(text);
    if (format == TextOrJson.JSON) {
      console.out().json(LexerReport.json(scan, identifiers));
    } else {
      scan.tokens().forEach(lexeme -> console.out().line(lexeme.token()));
    }
    List<Lexeme> strays = scan.strays();
    strays.stream()
        .limit(STRAYS_SHOWN)
        .forEach(stray -> console.report(stray.asFault(text).inFile(shown(file))));
    if (strays.size() > STRAYS_SHOWN) {
      console.report(
          Diagnostic.error(
                  "stray-character",
                  "In all, "
                      + English.count(strays.size(), "character")
                      + " start no token. --format json lists them all.")
              .inFile(shown(file)));
    }
    return strays.isEmpty() ? ExitCode.DONE : ExitCode.DIFFERENT;
  }

  private String read(String file) {
    try {
      byte[] bytes =
          file.equals(STANDARD_INPUT)
              ? InputFiles.read(console.in())
              : InputFiles.read(console.resolve(file));
      return TextDecoder.decode(bytes, warning -> console.report(warning.inFile(shown(file))));
    } catch (IOException e) {
      throw new InputException(
          "cannot-read",
          "Standard input cannot be read: " + InputFiles.cause(e) + ". Name a file.");
    } catch (InputException e) {
      throw e.inFile(shown(file));
    }
  }

  private static String shown(String file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }
}
