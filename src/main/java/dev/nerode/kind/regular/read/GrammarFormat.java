package dev.nerode.kind.regular.read;

import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.grammar.TypedGrammar;
import dev.nerode.syntax.grammar.WrittenGrammar;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A grammar typed as in a textbook: "S -> aS | b", with a variable on each line. */
final class GrammarFormat implements AnswerFormat {
  private static final List<String> ARROWS = List.of("-->", "->", "→", "::=");

  @Override
  public String name() {
    return "grammar";
  }

  @Override
  public boolean recognises(Source source) {
    List<Line> lines = source.lines();
    return lines.stream().anyMatch(line -> rightSide(line) != null)
        && lines.stream()
            .allMatch(line -> rightSide(line) != null || isTitle(line) || !startIn(line).isEmpty())
        && (lines.stream().allMatch(line -> rightSide(line) != null)
            || lines.stream().allMatch(line -> RuleReader.on(line, source.alphabet()).isEmpty()));
  }

  /** The variable in "Start: S", "The start symbol is S" or "G = (V, Σ, P, S)"; or "". */
  private static String startIn(Line line) {
    List<String> words = Words.in(line.text());
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    boolean names =
        rightSide(line) == null
            && (line.trimmed().startsWith("G = (")
                || (Words.speakOfStart(line.text()) && !Words.speakOfAccepting(line.text())));
    return names && last.length() == 1 && Character.isUpperCase(last.charAt(0)) ? last : "";
  }

  private static boolean isTitle(Line line) {
    return Words.proseIn(line.text()) > 0
        && !RuleReader.hasArrow(line.text())
        && !line.text().contains("|")
        && !Words.speakOfMarks(line.text());
  }

  @Override
  public Answer read(Source source) {
    WrittenGrammar grammar =
        new TypedGrammar(source).read(source.expected().alphabet() == null, false);
    List<WrittenGrammar.Production> rules = grammar.productions();
    rules.stream()
        .filter(
            rule ->
                grammar.start().isEmpty()
                    && rule.left().equals("S")
                    && !rules.get(0).left().equals("S"))
        .findFirst()
        .ifPresent(
            rule ->
                source.unexplained(
                    "unclear-start",
                    "The first rule's variable was taken as the start, and not S. Put the"
                        + " start's rules first, or add a line 'Start: S'.",
                    rule.place()));
    return RightLinearGrammar.read(grammar, source);
  }

  /** The line without the angle brackets that BNF puts round a variable. */
  private static String plain(Line line) {
    String text = line.trimmed();
    if (text.startsWith("<") && text.contains("::=")) {
      for (char variable = 'A'; variable <= 'Z'; variable++) {
        text = text.replace("<" + variable + ">", String.valueOf(variable));
      }
    }
    return text;
  }

  private static @Nullable String rightSide(Line line) {
    String rest = Notation.trimmed(plain(line).substring(1));
    for (String arrow : ARROWS) {
      if (Character.isUpperCase(plain(line).charAt(0)) && rest.startsWith(arrow)) {
        return rest.substring(arrow.length());
      }
    }
    return null;
  }
}
