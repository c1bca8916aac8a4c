package dev.nerode.kind.regular.read;

import dev.nerode.kind.regular.regex.RegexParser;
import dev.nerode.syntax.Doubt;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** What people write on an expression's line, before and after it. Symbols are never margins. */
final class ExpressionSurroundings {
  private static final int LONGEST_LEAD_IN = 60;
  private static final int LONGEST_NUMBER = 4;
  private static final int MOST_OPENING_WORDS = 8;
  private static final List<String> BULLETS = List.of("=> ", "-> ", "→ ", "= ", "∴ ");
  private static final List<String> REMARKS =
      List.of(" # ", " // ", " because", ", since ", " is my answer", " is the answer", " QED");
  private static final List<String> NUMBERED_WORDS =
      List.of("question", "exercise", "problem", "task");
  private static final List<String> OPENING_WORDS =
      List.of(
          "the",
          "my",
          "final",
          "regular",
          "expression",
          "regex",
          "regexp",
          "re",
          "answer",
          "ans",
          "solution",
          "sol",
          "is",
          "so",
          "i",
          "think",
          "it");

  private final @Nullable Alphabet alphabet;
  private final BiPredicate<Doubt, String> otherWay;

  /** {@code otherWay} says whether some doubtful text gets its less usual reading. */
  ExpressionSurroundings(@Nullable Alphabet alphabet, BiPredicate<Doubt, String> otherWay) {
    this.alphabet = alphabet;
    this.otherWay = otherWay;
  }

  /** The expression alone, with every doubt settled the usual way. */
  static String removedFrom(Line line, @Nullable Alphabet alphabet) {
    return new ExpressionSurroundings(alphabet, (doubt, typed) -> false).removedFrom(line);
  }

  /** The expression alone. */
  String removedFrom(Line typed) {
    // Whether "(1)" numbers a line depends on the alphabet.
    String line =
        (!Words.in(typed.bullet()).isEmpty() && !typed.bullet().endsWith(".)")
                ? typed.withBullet()
                : typed)
            .text();
    String text = line.endsWith("\\ ") ? line.stripLeading() : Notation.trimmed(line);
    for (String bullet : BULLETS) {
      if (text.startsWith(bullet) && !spells(bullet.strip())) {
        text = Notation.trimmed(text.substring(bullet.length()));
      }
    }
    text = withoutRemark(withoutNumber(text));
    text = withoutOpeningWords(withoutLeadIn(text));
    text = unquoted(oneOfEquals(withoutStop(text)));
    return isForeign("L") && text.startsWith("L(") ? text.substring(1) : text;
  }

  /** Without a question's number, as in "2) ", "Q2. " or "(c) ". */
  private String withoutNumber(String text) {
    int space = text.indexOf(' ');
    if (space < 2 || space > LONGEST_NUMBER) {
      return text;
    }
    String mark = text.substring(0, space);
    String name = mark.substring(mark.startsWith("(") ? 1 : 0, space - 1);
    String rest = text.substring(space).strip();
    if (name.isEmpty() || rest.isEmpty() || !name.chars().allMatch(Character::isLetterOrDigit)) {
      return text;
    } else if (mark.startsWith("(")) {
      boolean mayBeNumber =
          mark.endsWith(")")
              && alphabet != null
              && name.chars()
                  .allMatch(
                      c -> c < 0x80 && (name.length() == 1 || Character.isDigit(c) || c == 'i'))
              && "*∗+|∪?^".indexOf(rest.charAt(0)) < 0;
      boolean mayBeOperand = spells(name) || RegexParser.isPlainEpsilon(name, alphabet);
      return mayBeNumber && (!mayBeOperand || otherWay.test(Doubt.QUESTION_NUMBER, mark))
          ? rest
          : text;
    } else if (!mark.endsWith(".") || alphabet == null) {
      return mark.endsWith(")") ? rest : text;
    } else if (spells(mark)) {
      return otherWay.test(Doubt.QUESTION_NUMBER, mark) ? rest : text;
    }
    return spells(name) && otherWay.test(Doubt.LEADING_SYMBOL, mark) ? name + rest : rest;
  }

  private String withoutRemark(String line) {
    String text = line;
    for (String remark : REMARKS) {
      if (text.contains(remark) && isForeign(remark.strip())) {
        String before = text.substring(0, text.indexOf(remark)).strip();
        boolean isComment = remark.equals(" # ") || remark.equals(" // ");
        text = isComment || ExpressionOrProse.hasOperator(before) ? before : text;
      }
    }
    return text;
  }

  /** Without "R =" or "Answer 2:". */
  private String withoutLeadIn(String text) {
    for (int at = 1;
        at < Math.min(text.length(), LONGEST_LEAD_IN) && Character.isLetter(text.charAt(0));
        at++) {
      char c = text.charAt(at);
      if (ExpressionOrProse.hasOperator(String.valueOf(c)) || c == '\\') {
        break;
      } else if ((c == ':' || c == '=')
          && (alphabet == null
              ? ExpressionOrProse.isCapitalised(text)
                  || text.startsWith(" ", at + 1)
                  || text.startsWith("regex")
              : !alphabet.uses(c))) {
        boolean longSign =
            text.startsWith("- ", at + 1)
                || text.startsWith("> ", at + 1)
                || text.startsWith("= ", at + 1);
        int end = longSign && !spells(text.substring(at + 1, at + 2)) ? at + 2 : at + 1;
        return Notation.trimmed(text.substring(end));
      }
    }
    return text;
  }

  /** Without "Q1", "Ans-" or "The answer is", if an expression and no other word follows. */
  private String withoutOpeningWords(String text) {
    if (alphabet == null && !ExpressionOrProse.isCapitalised(text)) {
      return text;
    }
    String rest = text;
    String last = "";
    for (int words = 0; words < MOST_OPENING_WORDS && rest.indexOf(' ') > 0; words++) {
      String typed = rest.substring(0, rest.indexOf(' '));
      boolean punctuated = "-.,:".indexOf(typed.charAt(typed.length() - 1)) >= 0;
      String word =
          typed.substring(0, typed.length() - (punctuated ? 1 : 0)).toLowerCase(Locale.ROOT);
      boolean opens =
          OPENING_WORDS.contains(word)
              || NUMBERED_WORDS.contains(word)
              || (word.startsWith("q") && isNumber(word.substring(1)))
              || (word.isEmpty() && words > 0);
      if (!(opens && !spells(typed)) && !(NUMBERED_WORDS.contains(last) && isNumber(word))) {
        break;
      }
      last = word;
      rest = Notation.trimmed(rest.substring(typed.length()));
    }
    boolean isExpression =
        ExpressionOrProse.hasOperator(rest) || (last.equals("is") && spells(withoutStop(rest)));
    return isExpression && ExpressionOrProse.countWords(rest, alphabet) == 0 ? rest : text;
  }

  private static boolean isNumber(String text) {
    return !text.isEmpty() && text.chars().allMatch(Character::isDigit);
  }

  private String withoutStop(String text) {
    for (String stop : List.of(";", ",", ".")) {
      if (text.length() > 1
          && text.endsWith(stop)
          && !text.endsWith("\\" + stop)
          && isForeign(stop)) {
        String before = text.substring(0, text.length() - 1);
        return stop.equals(".") && otherWay.test(Doubt.FINAL_DOT, stop)
            ? before + "Σ"
            : Notation.trimmed(before);
      }
    }
    return text;
  }

  /** The last of several expressions that are said to be equal. */
  private String oneOfEquals(String text) {
    int first = text.indexOf('=');
    if (first <= 0
        || !isForeign("=")
        || text.contains("\\=")
        || ExpressionOrProse.countWords(text, alphabet) > 0) {
      return text;
    }
    String left = Notation.trimmed(text.substring(0, first));
    String right = Notation.trimmed(text.substring(text.lastIndexOf('=') + 1));
    return otherWay.test(Doubt.FIRST_OF_EQUALS, left) ? left : right;
  }

  private String unquoted(String typed) {
    boolean raw =
        (typed.startsWith("r\"") || typed.startsWith("r'")) && !spells(typed.substring(0, 2));
    String text = raw ? typed.substring(1) : typed;
    for (String quotes : List.of("\"\"", "''", "//")) {
      boolean enclosed =
          text.length() > 2
              && text.charAt(0) == quotes.charAt(0)
              && text.indexOf(quotes.charAt(1), 1) == text.length() - 1;
      if (enclosed && !spells(quotes.substring(0, 1))) {
        return text.substring(1, text.length() - 1);
      }
    }
    return typed;
  }

  /** Whether the text is a word, or a sign that some name has in it. */
  private boolean spells(String text) {
    return alphabet != null
        && (alphabet.spells(alphabet.word(text))
            || (text.length() == 1
                && !Character.isLetterOrDigit(text.charAt(0))
                && alphabet.uses(text.charAt(0))));
  }

  private boolean isForeign(String text) {
    return alphabet != null && !spells(text);
  }
}
