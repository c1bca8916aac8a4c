package dev.nerode.syntax.picture;

import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What the words in a picture suggest: in a node, a note, a label or the name of a style. */
final class Wording {
  private static final List<String> REJECTING =
      list("reject rejects rejecting rejected dead trap sink error fail");
  private static final List<String> OMITTING =
      list(
          "other others otherwise else missing omitted shown drawn implicit remaining undefined"
              + " etc");
  private static final List<String> LEGENDS = list("legend legende légende leyenda key");
  private static final List<String> DOTS_COMMANDS =
      List.of("\\vdots", "\\ddots", "\\hdots", "\\dotsb", "\\dotsc", "\\textellipsis");
  private static final String ELLIPSES = "…⋯⋮⋰⋱";
  private static final int SHORTEST_WORD = 4;
  private static final int LONGEST_START = 40;

  private Wording() {}

  /** Whether the text is "start" or the like, and no more. */
  static boolean isStart(String text) {
    return text.length() <= LONGEST_START
        && !text.isBlank()
        && (Sketch.isStartLabel(text)
            || List.of("begin", "entry").contains(text.strip().toLowerCase(Locale.ROOT))
            || (Words.speakOfStart(text) && Words.in(text).equals(List.of(text.strip()))));
  }

  static boolean saysStart(String text) {
    return (Words.speakOfStart(spaced(text)) || isStart(text)) && !Words.deny(spaced(text));
  }

  static boolean saysAccepting(String text) {
    return mentionsAccepting(text) && !Words.deny(spaced(text)) && !saysRejecting(text);
  }

  /** Whether the text speaks of acceptance at all, as in "p accepts, and q does not". */
  static boolean mentionsAccepting(String text) {
    return Words.speakOfAccepting(spaced(text).replace("state", " state"));
  }

  static boolean saysRejecting(String text) {
    return says(text, REJECTING);
  }

  /** Whether the text may stand for transitions, as "all other symbols lead to q3" does. */
  static boolean saysOmitted(String text) {
    return says(text, OMITTING);
  }

  static boolean saysLegend(String text) {
    return says(text, LEGENDS);
  }

  /** Whether the text is a phrase rather than a name. */
  static boolean isProse(String text) {
    return text.strip().contains(" ") && hasWord(text);
  }

  /** Whether a label is words for a reader rather than symbols. */
  static boolean isRemark(String label, @Nullable Alphabet alphabet) {
    return hasWord(label)
        && !Notation.EMPTY_WORD_SPELLINGS.contains(label.strip())
        && (alphabet == null || words(label).stream().noneMatch(alphabet::spells))
        && (alphabet == null || !alphabet.spells(label));
  }

  /** Whether the text is an ellipsis, and no more. */
  static boolean isDots(String text) {
    String dots = text;
    for (String command : DOTS_COMMANDS) {
      dots = dots.replace(command, "…");
    }
    int count = 0;
    for (char c : dots.toCharArray()) {
      if (ELLIPSES.indexOf(c) >= 0 || ".·⋅".indexOf(c) >= 0) {
        count += ELLIPSES.indexOf(c) >= 0 ? 3 : 1;
      } else if (!Notation.isSpace(c)) {
        return false;
      }
    }
    return count >= 3;
  }

  private static List<String> list(String spaced) {
    return List.of(spaced.split(" "));
  }

  private static boolean hasWord(String text) {
    return words(text).stream().anyMatch(word -> word.length() >= SHORTEST_WORD);
  }

  private static String spaced(String text) {
    return String.join(" ", words(text));
  }

  private static boolean says(String text, List<String> any) {
    return words(text).stream().anyMatch(any::contains);
  }

  /** The runs of letters, in lower case. "finalState" is two. */
  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (Cursor cursor = new Cursor(text); !cursor.atEnd(); ) {
      cursor.take(c -> !Character.isLetter(c));
      String word =
          cursor.take(c -> Character.isLetter(c) && Character.isUpperCase(c))
              + cursor.take(c -> Character.isLetter(c) && !Character.isUpperCase(c));
      if (!word.isEmpty()) {
        words.add(word.toLowerCase(Locale.ROOT));
      }
    }
    return words;
  }
}
