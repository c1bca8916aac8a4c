package dev.nerode.kind.regular.lexer;

import dev.nerode.kind.regular.lexer.Piece.Type;
import dev.nerode.text.Notation;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Finds words that were meant as names. A word that is no name is read as its letters, which is
 * right for {@code true | false}, so only strong evidence makes an error; weaker makes a warning.
 */
final class UndefinedNames {
  private static final List<String> USUAL_NAMES =
      List.of("letter", "letters", "digit", "digits", "alnum");

  /** Shorter names are one slip away from too many real words. */
  private static final int SHORTEST_TELLING_NAME = 5;

  private static final int SHORTEST_WORD = 3;

  private final Collection<String> definitions;
  private final Set<String> tokens = new HashSet<>();
  private final RuleFaults findings;

  UndefinedNames(List<Rule> rules, Collection<String> definitions, RuleFaults findings) {
    this.definitions = definitions;
    this.findings = findings;
    rules.stream()
        .filter(rule -> rule.kind() == Rule.Kind.TOKEN)
        .forEach(r -> tokens.add(r.name()));
  }

  void check(Rule rule, List<Piece> pieces) {
    boolean usesNames = pieces.stream().anyMatch(piece -> piece.type() == Type.NAME);
    int from = 0;
    while (from < pieces.size()) {
      int to = from;
      while (to < pieces.size()
          && isPartOfWord(pieces.get(to))
          && (to == from || pieces.get(to - 1).end() == pieces.get(to).start())) {
        to++;
      }
      boolean repeated = to < pieces.size() && pieces.get(to).is(Type.OPERATOR, "*+");
      List<Piece> word = pieces.subList(from, to);
      if (word.stream().anyMatch(piece -> piece.type() == Type.PLAIN)) {
        checkWord(rule, word, usesNames || (repeated && !definitions.isEmpty()));
      }
      from = Math.max(to, from + 1);
    }
  }

  private static boolean isPartOfWord(Piece piece) {
    return piece.type() == Type.NAME
        || (piece.type() == Type.PLAIN && RuleReader.isNameCharacter(piece.low()));
  }

  private void checkWord(Rule rule, List<Piece> parts, boolean standsLikeAName) {
    int start = parts.get(0).start();
    String word = rule.line().source().substring(start, parts.get(parts.size() - 1).end());
    boolean holdsName = parts.stream().anyMatch(piece -> piece.type() == Type.NAME);
    if (word.length() < SHORTEST_WORD
        || Character.isDigit(word.charAt(0))
        || (word.equalsIgnoreCase(rule.name()) && !holdsName)) {
      return;
    }
    Optional<String> near = definitions.stream().filter(name -> isSlip(word, name)).findFirst();
    String cause =
        Notation.quoted(word)
            + (tokens.contains(word) ? " is a token, not a definition" : " is not defined");
    String fix =
        near.map(name -> " Did you mean " + Notation.quoted(name) + "?").orElse("")
            + " Define it on a line "
            + Notation.quoted(word + " = …")
            + ", or, if the letters are meant, write them apart.";
    if (USUAL_NAMES.contains(word.toLowerCase(Locale.ROOT))
        || (!holdsName && near.orElse("").length() >= SHORTEST_TELLING_NAME)) {
      findings.error("undefined-name", cause + "." + fix, rule.at(start));
    } else if (near.isPresent() || tokens.contains(word) || standsLikeAName) {
      String reading = String.join(" ", parts.stream().map(part -> part.text(rule)).toList());
      findings.warn(
          "undefined-name",
          cause + ", so it was read as " + Notation.quoted(reading) + "." + fix,
          rule.at(start));
    }
  }

  /** Whether the two differ, case aside, by at most one letter or one swap of neighbours. */
  private static boolean isSlip(String word, String name) {
    if (Math.abs(word.length() - name.length()) > 1) {
      return false;
    }
    String typed = word.toLowerCase(Locale.ROOT);
    String meant = name.toLowerCase(Locale.ROOT);
    int shorter = Math.min(typed.length(), meant.length());
    int head = 0;
    while (head < shorter && typed.charAt(head) == meant.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < shorter
        && typed.charAt(typed.length() - 1 - tail) == meant.charAt(meant.length() - 1 - tail)) {
      tail++;
    }
    String extra = typed.substring(head, typed.length() - tail);
    String lacking = meant.substring(head, meant.length() - tail);
    return (extra.length() <= 1 && lacking.length() <= 1)
        || (extra.length() == 2 && new StringBuilder(extra).reverse().toString().equals(lacking));
  }
}
