package dev.nerode.cli.regular;

import dev.nerode.kind.regular.lexer.Lexeme;
import dev.nerode.kind.regular.lexer.Lexer;
import dev.nerode.kind.regular.lexer.LexerTable;
import dev.nerode.kind.regular.lexer.Scan;
import dev.nerode.report.Csv;
import dev.nerode.report.Output;
import dev.nerode.text.English;
import dev.nerode.text.Values;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A lexer's table and what it found in a text, for people and for programs. */
final class LexerReport {
  private LexerReport() {}

  /** The tokens and the size of each automaton. */
  public static void summarise(Lexer lexer, Output out) {
    out.paragraph(
        English.count(lexer.tokenNames().size(), "token") + ": ",
        String.join(" ", lexer.tokenNames()));
    out.line(
        "States: "
            + English.grouped(lexer.nfaStates())
            + " in the ε-NFA, "
            + English.grouped(lexer.dfaStates())
            + " in the DFA, "
            + English.grouped(lexer.table().states())
            + " in the minimal DFA.");
  }

  /** The same facts as JSON. */
  public static Object json(Lexer lexer) {
    return Values.object(
        "tokenNames", lexer.tokenNames(),
        "nfaStates", lexer.nfaStates(),
        "dfaStates", lexer.dfaStates(),
        "minimalStates", lexer.table().states());
  }

  /** A scan as JSON, with the symbol table of the given tokens. */
  public static Object json(Scan scan, Collection<String> identifiers) {
    return Values.object(
        "tokens",
        lazily(
            scan.tokens(), token -> placed(token, "token", token.token(), "lexeme", token.text())),
        "symbols",
        lazily(
            scan.symbols(identifiers),
            entry -> placed(entry.first(), "name", entry.first().text(), "count", entry.count())),
        "errors",
        lazily(scan.strays(), stray -> placed(stray, "character", stray.text())));
  }

  /** The table for a spreadsheet: a row a state, and an empty cell where there is no move. */
  public static String csv(LexerTable table) {
    List<String> headings = new ArrayList<>(List.of("state", "token"));
    IntStream.range(0, table.columns()).mapToObj(table::heading).forEach(headings::add);
    StringBuilder text = new StringBuilder(Csv.BYTE_ORDER_MARK).append(Csv.row(headings));
    for (int state = 0; state < table.states(); state++) {
      String mark = state == 0 ? "→" : table.token(state).isPresent() ? "*" : "";
      List<String> cells =
          new ArrayList<>(List.of(mark + "q" + state, table.token(state).orElse("")));
      for (int column = 0; column < table.columns(); column++) {
        int target = table.next(state, column);
        cells.add(target == LexerTable.NONE ? "" : "q" + target);
      }
      text.append(Csv.row(cells));
    }
    return text.toString();
  }

  private static Object placed(Lexeme lexeme, Object... keysAndValues) {
    Map<String, @Nullable Object> json = Values.object(keysAndValues);
    json.put("line", lexeme.line());
    json.put("column", lexeme.column());
    return json;
  }

  private static <T> Iterable<Object> lazily(List<T> items, Function<T, Object> toJson) {
    return () -> items.stream().map(toJson).iterator();
  }
}
