package dev.nerode.kind.regular.write;

import dev.nerode.kind.regular.regex.Regex;
import dev.nerode.text.Alphabet;
import java.util.List;

/** Writes an expression as text that reads back as it is, with no alphabet to go by. */
final class RegexWriter {
  private RegexWriter() {}

  /** The expression, with no line end; under a line that lists the symbols, if they have names. */
  public static String write(Regex regex) {
    Alphabet alphabet = regex.alphabet();
    String text = alphabet.hasNames() ? regex.toString() : spelledApart(regex.toString());
    // In brackets, no symbol can make the line look like a comment, a title or another format.
    boolean plain = regex.symbols().symbols().stream().allMatch(Symbols::isPlain);
    return Symbols.declaration(alphabet) + (plain ? text : "(" + text + ")");
  }

  /** Parts symbols that would spell a name of ε or ∅, such as e, p and s. */
  private static String spelledApart(String expression) {
    String text = expression;
    for (String name :
        List.of("eps", "Eps", "EPS", "lambda", "Lambda", "LAMBDA", "&empty;", "node")) {
      text = text.replace(name, name.charAt(0) + "·" + name.substring(1));
    }
    return text;
  }
}
