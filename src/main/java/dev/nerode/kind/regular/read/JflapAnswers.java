package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.RegularAnswer;
import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.grammar.JflapGrammar;
import dev.nerode.syntax.tool.JflapFile;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;

/** JFLAP's automata, expressions and right-linear grammars. */
final class JflapAnswers {
  private JflapAnswers() {}

  static Answer read(JflapFile file) {
    Source source = file.source();
    boolean eight = file.isVersion8();
    return switch (file.type()) {
      case FINITE ->
          RegularFormats.automaton(
              file.sketch(
                  arrow ->
                      List.of(
                          eight ? asTyped(arrow.textOf("input"), source) : arrow.textOf("read"))));
      case EXPRESSION ->
          expression(
              eight ? asTyped(file.value("exp"), source) : source.xml().textOf("expression"), file);
      case GRAMMAR -> RightLinearGrammar.read(JflapGrammar.read(file), source);
      default -> throw file.refusal(JflapFile.Type.FINITE, "Finite Automaton");
    };
  }

  /**
   * JFLAP 8 puts a space after each symbol, and takes each character for one unless told not to.
   */
  private static String asTyped(String saved, Source source) {
    Alphabet alphabet = source.expected().alphabet();
    boolean knowsNames =
        alphabet != null
            && alphabet.hasNames()
            && alphabet.split(saved).stream().anyMatch(Alphabet::isName);
    return knowsNames ? saved : saved.replace(" ", "");
  }

  private static Answer expression(String text, JflapFile file) {
    Alphabet expected = file.source().expected().alphabet();
    Alphabet alphabet = expected == null && file.declared().size() > 0 ? file.declared() : expected;
    RegexParser.Parsed parsed;
    try {
      parsed = RegexParser.parseJflap(text.strip(), alphabet);
    } catch (InputException e) {
      // The place is within the expression, which is quoted; its line is not the file's.
      throw e.map(
          fault -> fault.at(new Place("", 0, fault.place().column(), fault.place().source())));
    }
    for (String sign : List.of("|", "?", "[", "{")) {
      if (text.contains(sign) && !parsed.regex().symbols().spells(sign)) {
        file.source()
            .report(
                Diagnostic.warning(
                    "regex-read-as-meant",
                    "JFLAP takes "
                        + Notation.quoted(sign)
                        + " for a symbol. Here it was read as the usual operator."));
      }
    }
    return new RegularAnswer.Expression(parsed);
  }
}
