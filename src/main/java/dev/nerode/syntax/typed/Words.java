package dev.nerode.syntax.typed;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The words in which people speak of an automaton, by what they do in a sentence. */
public final class Words {
  /** What a word does. */
  enum Role {
    START(
        """
        start starts starting initial begins beginning inicial iniziale initiale startzustand
        anfangszustand начальное awal başlangıç init inicio início inizio début 开始 初始状态\
        """),
    ACCEPT(
        """
        accept accepts accepting accepted acceptance final finals finais finales finale finali
        finaux aceptación aceitação acceptant acceptants endzustand endzustände конечное конечные
        допускающее допускающие akhir kabul bitiş akzeptierend akzeptierende akzeptierender 接受状态\
        """),
    /** It denies {@link #ACCEPT}. */
    REJECT("reject rejects rejecting rejected nonaccepting nonfinal"),
    NOT("not non no never neither nor isn't aren't doesn't cannot minus without não nicht"),
    STATE(
        """
        state states estado estados stato stati état états zustand zustände состояние состояния
        durum durumu durumlar durumları node nodes\
        """),
    VERB("is are be means marks denotes indicates shows represents es é è ist sind est sont"),
    FILLER(
        """
        the a an and only both also set of its our my it we there here in at as has will always one
        so thus hence well too two three four five six single unique sole finite where with let de di des du der el la le conjunto ensemble menge
        trap dead sink\
        """),
    OTHER("");

    private final List<String> words;

    Role(String words) {
      this.words = List.of(words.replace('\n', ' ').split(" "));
    }
  }

  /** Only looked up in, so its order never shows. */
  private static final Map<String, Role> ROLES = new HashMap<>();

  static {
    for (Role role : Role.values()) {
      role.words.forEach(word -> ROLES.put(word, role));
    }
  }

  private static final List<String> ENGLISH =
      List.of(
          ("the of and to it is are that this with for all my we you by be at if or not have has"
               + " thanks word words string strings accepted rejected accepts rejects state states")
              .split(" "));

  private Words() {}

  static Role roleOf(String word) {
    return ROLES.getOrDefault(lower(word), Role.OTHER);
  }

  /** The runs of letters and digits in a text. */
  public static List<String> in(String text) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      int end = endOf(text, at);
      if (end > at) {
        words.add(text.substring(at, end));
      }
      at = Math.max(end, at + 1);
    }
    return words;
  }

  /** Where the word ends that begins at an index. Chinese has no spaces round a state's name. */
  public static int endOf(String text, int from) {
    int end = from;
    while (end < text.length()
        && isInWord(text.charAt(end), end > from)
        && (text.charAt(end) >= '぀') == (text.charAt(from) >= '぀')) {
      end++;
    }
    return end;
  }

  private static boolean isInWord(char c, boolean continues) {
    return Character.isLetterOrDigit(c)
        || c == '_'
        || (c >= '₀' && c <= '₉')
        || (continues && c == '\'');
  }

  /** Whether it is a word of some language, and not a name such as q0. */
  public static boolean isProse(String word) {
    return word.length() > 2 && word.chars().allMatch(Character::isLetter);
  }

  /** Whether the text has dots that stand for what is left out. */
  public static boolean hasEllipsis(String text) {
    return Stream.of("...", "…", "⋯", "⋮").anyMatch(text::contains);
  }

  /** How many such words the text has. */
  public static int proseIn(String text) {
    return (int) in(text).stream().filter(Words::isProse).count();
  }

  /** Whether the text has one of some words, which are in lower case. */
  public static boolean hasAny(String text, List<String> wanted) {
    return in(lower(text)).stream().anyMatch(wanted::contains);
  }

  /** Whether the text has a word for the start or for accepting states. */
  public static boolean speakOfMarks(String text) {
    return has(text, Role.START) || has(text, Role.ACCEPT);
  }

  /** Whether the text has a word for the start. */
  public static boolean speakOfStart(String text) {
    return has(text, Role.START);
  }

  /** Whether the text has a word for accepting. */
  public static boolean speakOfAccepting(String text) {
    return has(text, Role.ACCEPT);
  }

  /** Whether the text has a word for a state. */
  public static boolean speakOfStates(String text) {
    return has(text, Role.STATE);
  }

  /** Whether the text has no words but such as "let" and "where". */
  public static boolean areIdle(String text) {
    return in(text).stream().allMatch(word -> word.length() > 1 && roleOf(word) == Role.FILLER);
  }

  /** Whether it is a sentence in another language than English, whose cues we would miss. */
  public static boolean areForeign(String text) {
    boolean isUnspaced =
        in(text).stream().anyMatch(word -> word.length() > 5 && word.charAt(0) >= '぀');
    return (proseIn(text) > 2 || isUnspaced) && !hasAny(text, ENGLISH);
  }

  /** Whether the text has a word such as "not". */
  public static boolean deny(String text) {
    return has(text, Role.NOT);
  }

  static boolean has(String text, Role role) {
    return in(text).stream().anyMatch(word -> roleOf(word) == role);
  }

  static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }
}
