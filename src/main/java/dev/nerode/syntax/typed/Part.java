package dev.nerode.syntax.typed;

import dev.nerode.syntax.tree.Node;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The five parts of an automaton's definition, with the names that people give them. */
public enum Part {
  START("start startstate startstates starting startingstate initial initialstate initialstates"),
  ACCEPT(
      "accept accepts acceptstate acceptstates accepting acceptingstate acceptingstates accepted"
          + " final finals finalstate finalstates"),
  STATES("states"),
  ALPHABET("alphabet inputalphabet inputsymbols symbols sigma alfabeto alfabet алфавит"),
  TRANSITIONS("transitions transition transitiontable transitionfunction delta δ");

  private static final List<String> REMARKS =
      List.of(
          "version",
          "name",
          "title",
          "type",
          "kind",
          "description",
          "comment",
          "author",
          "student");

  private static final List<String> IN_PHRASES =
      List.of("input", "function", "table", "rules", "relation");
  private static final int LONGEST_PHRASE = 80;
  private static final List<String> PLURALS = List.of("zustände", "stati", "состояния", "durumlar");
  private static final List<String> IN_NO_PHRASE = List.of("trap", "dead", "sink");

  private final List<String> names;

  Part(String names) {
    this.names = List.of(names.split(" "));
  }

  /** The part that a key or heading names, in any letter case and with any word breaks. */
  public static Optional<Part> named(String key) {
    String folded = Node.Mapping.folded(key.replace("(s)", "").replace("?", ""));
    return Arrays.stream(values()).filter(part -> part.names.contains(folded)).findFirst();
  }

  /**
   * The parts that a phrase names, such as "Set of final states (F)" or "start and accepting
   * state"; none if it says anything else.
   */
  public static List<Part> inPhrase(String phrase) {
    if (phrase.length() > LONGEST_PHRASE) {
      return List.of();
    }
    Optional<Part> named = named(phrase);
    if (named.isPresent()) {
      return List.of(named.get());
    }
    List<String> words = new ArrayList<>(Words.in(phrase.replace("(s)", "s")));
    String signs = phrase;
    for (String word : Words.in(phrase)) {
      signs = signs.replace(word, "");
    }
    if (signs.chars().anyMatch(c -> !Character.isLetterOrDigit(c) && " ()-/&?".indexOf(c) < 0)) {
      return List.of();
    } else if (words.size() > 1) {
      // In "State q0 (start)", q0 is a name.
      words.removeIf(
          word ->
              ofLetter(word).isPresent()
                  && (!phrase.endsWith(")") || phrase.endsWith("(" + word + ")")));
    }
    Set<Part> parts = EnumSet.noneOf(Part.class);
    boolean plural = false;
    for (String word : words) {
      Words.Role role = Words.roleOf(word);
      Part part =
          role == Words.Role.START
              ? START
              : role == Words.Role.ACCEPT ? ACCEPT : named(word).orElse(STATES);
      plural |=
          role == Words.Role.STATE && (word.endsWith("s") || PLURALS.contains(Words.lower(word)));
      if (part != STATES) {
        parts.add(part);
      } else if (List.of(Words.Role.OTHER, Words.Role.NOT, Words.Role.REJECT).contains(role)
          ? !IN_PHRASES.contains(Words.lower(word))
          : IN_NO_PHRASE.contains(Words.lower(word))) {
        return List.of();
      }
    }
    return parts.isEmpty() && plural
        ? List.of(STATES)
        : parts.size() == 1 || parts.equals(EnumSet.of(START, ACCEPT))
            ? List.copyOf(parts)
            : List.of();
  }

  /** The part that textbooks call by a letter, which may have an index or a prime. */
  static Optional<Part> ofLetter(String typed) {
    String letter = NameSets.key(typed);
    if (List.of("q0", "s", "s0").contains(letter)) {
      return Optional.of(START);
    }
    boolean indexed =
        letter.length() == 1
            || (letter.length() == 2
                && ("δΔΣ".indexOf(letter.charAt(0)) >= 0 || letter.endsWith("'")));
    int at = indexed ? "QΣFδΔ".indexOf(letter.charAt(0)) : -1;
    return at < 0
        ? Optional.empty()
        : Optional.of(List.of(STATES, ALPHABET, ACCEPT, TRANSITIONS, TRANSITIONS).get(at));
  }

  /** Whether a key says something about the file, and so names no part. */
  public static boolean isRemark(String key) {
    return REMARKS.contains(Node.Mapping.folded(key));
  }
}
