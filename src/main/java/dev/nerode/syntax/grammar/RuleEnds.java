package dev.nerode.syntax.grammar;

import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Set;

/** Takes off what ends a rule's line and is no part of the rule: a remark, a number, a stop. */
final class RuleEnds {
  private static final List<String> OPENERS =
      List.of(" //", "\t//", "/*", " # ", " & ", " &&", " % ", " -- ");

  private final Alphabet terminals;

  /** The names that begin a line, and so may be variables. */
  private final Set<String> heads;

  RuleEnds(Alphabet terminals, Set<String> heads) {
    this.terminals = terminals;
    this.heads = heads;
  }

  /** The text without a comment, as after //. One after a sign that may be ε must be in words. */
  String withoutComment(String text) {
    int end = text.length();
    for (String opener : OPENERS) {
      int at = text.indexOf(opener);
      boolean isSign = at >= 0 && !terminals.uses(opener.strip().charAt(0));
      boolean isSlashes = opener.endsWith("//");
      if (isSign
          && at < end
          && (isSlashes
              || ((opener.contains("-") || hasProse(text.substring(at)))
                  && !text.substring(at).contains("|")))) {
        end = at;
      }
    }
    int legend = text.indexOf(" where ");
    return text.substring(
        0,
        legend > 0 && legend < end && Words.hasAny(text.substring(legend), List.of("empty"))
            ? legend
            : end);
  }

  /**
   * With {@code inSet}, a brace was opened before the rules, and a last one that matches none
   * closes it.
   */
  String tidied(String right, boolean inSet) {
    String text = Notation.trimmed(right);
    int end = endBeforeStops(text, text.length());
    if (text.startsWith("}", end - 1)
        && (inSet || !terminals.uses('}'))
        && text.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() < 0) {
      end = endBeforeStops(text, end - 1);
    }
    int open = text.lastIndexOf(" (", end);
    String inner =
        open >= 0 && text.startsWith(")", end - 1) ? text.substring(open + 2, end - 1) : "|";
    boolean isNumber =
        !terminals.uses('(') && !inner.isEmpty() && inner.chars().allMatch(Character::isDigit);
    boolean isRemark =
        terminals.size() > 0 && !inner.contains("|") && (isNumber || hasProse(inner));
    return Notation.trimmed(text.substring(0, isRemark ? open : end));
  }

  /** With no alphabet, a full stop or a lone sign is more likely a terminal. */
  private int endBeforeStops(String text, int from) {
    String stops = terminals.size() > 0 ? ",;. " : from > 2 ? ",; " : " ";
    int end = from;
    while (end > 0
        && !text.startsWith("..", end - 2)
        && stops.indexOf(text.charAt(end - 1)) >= 0
        && !terminals.uses(text.charAt(end - 1))) {
      end--;
    }
    return end;
  }

  /** Whether it has a word that is not made of symbols. */
  boolean hasProse(String text) {
    return Words.in(text).stream()
        .anyMatch(
            word ->
                Words.isProse(word)
                    && !heads.contains(word)
                    && !Notation.EMPTY_WORD_SPELLINGS.contains(word)
                    && word.chars()
                            .filter(
                                c ->
                                    Character.isLowerCase(c)
                                        && (terminals.hasNames() || !terminals.uses(c)))
                            .count()
                        > 1
                    && !terminals.spells(terminals.word(word)));
  }
}
