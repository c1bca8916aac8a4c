package dev.nerode.kind.regular.lexer;

import dev.nerode.kind.regular.automata.IntList;
import java.util.AbstractList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What a lexer found in a text. The lists are views of flat arrays, so a long text fits. */
public final class Scan {
  /**
   * An entry of the symbol table.
   *
   * @param first where the identifier first occurs
   * @param count how often it occurs
   */
  public record Symbol(Lexeme first, int count) {}

  private final Lexemes tokens;
  private final Lexemes strays;

  Scan(InputCursor cursor, String text, List<String> tokenNames) {
    tokens = new Lexemes(text, tokenNames);
    strays = new Lexemes(text, tokenNames);
    int line = 1;
    int column = 1;
    int counted = 0;
    while (cursor.advance()) {
      while (counted < cursor.start()) {
        int character = text.codePointAt(counted);
        counted += Character.charCount(character);
        line += character == '\n' ? 1 : 0;
        column = character == '\n' ? 1 : column + 1;
      }
      (cursor.token() == InputCursor.STRAY ? strays : tokens).append(cursor, line, column);
    }
  }

  /** The tokens, in order. */
  public List<Lexeme> tokens() {
    return tokens;
  }

  /** The characters that start no token, in order. */
  public List<Lexeme> strays() {
    return strays;
  }

  /** The symbol table: the distinct lexemes of the given tokens, in order of first occurrence. */
  public List<Symbol> symbols(Collection<String> identifiers) {
    Map<String, Symbol> symbols = new LinkedHashMap<>();
    for (Lexeme lexeme : tokens) {
      if (identifiers.contains(lexeme.token())) {
        symbols.merge(
            lexeme.text(),
            new Symbol(lexeme, 1),
            (known, again) -> new Symbol(known.first(), known.count() + 1));
      }
    }
    return List.copyOf(symbols.values());
  }

  private static final class Lexemes extends AbstractList<Lexeme> {
    private final String text;
    private final List<String> tokenNames;
    private final IntList tokens = new IntList();
    private final IntList starts = new IntList();
    private final IntList ends = new IntList();
    private final IntList lines = new IntList();
    private final IntList columns = new IntList();

    Lexemes(String text, List<String> tokenNames) {
      this.text = text;
      this.tokenNames = tokenNames;
    }

    void append(InputCursor cursor, int line, int column) {
      tokens.add(cursor.token());
      starts.add(cursor.start());
      ends.add(cursor.end());
      lines.add(line);
      columns.add(column);
    }

    @Override
    public Lexeme get(int index) {
      int token = tokens.get(Objects.checkIndex(index, size()));
      return new Lexeme(
          token == InputCursor.STRAY ? "" : tokenNames.get(token),
          text.substring(starts.get(index), ends.get(index)),
          lines.get(index),
          columns.get(index));
    }

    @Override
    public int size() {
      return tokens.size();
    }
  }
}
