package dev.nerode.kind.regular.read;

import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.kind.regular.read.RightLinearGrammar.Production;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
        && lines.stream().allMatch(line -> rightSide(line) != null || isTitle(line));
  }

  private static boolean isTitle(Line line) {
    return Words.proseIn(line.text()) > 0
        && !RuleReader.hasArrow(line.text())
        && !line.text().contains("|")
        && !Words.speakOfMarks(line.text());
  }

  @Override
  public Answer read(Source source) {
    Alphabet alphabet = source.expected().alphabet();
    boolean hasNames = alphabet != null && alphabet.hasNames();
    List<Production> productions = new ArrayList<>();
    source.skip(source.lines().stream().filter(line -> rightSide(line) == null).toList());
    for (Line line : source.lines().stream().filter(rule -> rightSide(rule) != null).toList()) {
      Cursor right = new Cursor(Objects.requireNonNull(rightSide(line)));
      do {
        String typed = right.take(c -> c != '|');
        String alternative = hasNames ? Notation.singleSpaced(typed) : typed.replace(" ", "");
        boolean empty = Notation.EMPTY_WORD_SPELLINGS.contains(alternative);
        productions.add(
            new Production(
                plain(line).substring(0, 1), empty ? "" : alternative, Place.line(line.number())));
        TreeLimits.require(0, productions.size());
      } while (right.skip("|"));
    }
    return RightLinearGrammar.read(productions, "", source);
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
