package dev.nerode.syntax.typed;

import dev.nerode.diagnostic.Place;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads transitions that name their state once, or are given in words: "q0: a → q1, b → q0" and
 * "From q0, on a go to q1 and on b stay in q0". Any other word makes the text no rule.
 */
final class WordedRules {
  private static final List<String> BEFORE_SYMBOL =
      List.of("on", "input", "symbol", "reading", "reads", "read", "upon", "with");
  private static final List<String> BEFORE_TARGET = List.of("to", "→");
  private static final List<String> STAYS =
      List.of("stay", "stays", "remain", "remains", "loop", "loops", "itself");
  private static final List<String> IDLE =
      List.of(
          "from",
          "in",
          "at",
          "state",
          "the",
          "we",
          "it",
          "if",
          "when",
          "is",
          "then",
          "and",
          "or",
          "go",
          "goes",
          "move",
          "moves",
          "transition",
          "transitions",
          "back",
          "return",
          "returns",
          ",",
          ":",
          ".",
          ";");
  private static final int LONGEST = 2_000;

  private final List<Rule> rules = new ArrayList<>();
  private final List<String> symbols = new ArrayList<>();
  private final @Nullable Alphabet alphabet;
  private final Place place;
  private String from = "";
  private final Set<String> targets = new LinkedHashSet<>();
  private boolean stays;

  private WordedRules(@Nullable Alphabet alphabet, Place place) {
    this.alphabet = alphabet;
    this.place = place;
  }

  static List<Rule> in(String text, @Nullable Alphabet alphabet, Place place) {
    boolean mayBeOne =
        text.length() < LONGEST && (RuleReader.hasArrow(text) || Words.hasAny(text, BEFORE_SYMBOL));
    WordedRules reader = new WordedRules(alphabet, place);
    return mayBeOne && reader.read(tokens(text)) ? reader.rules : List.of();
  }

  private boolean read(List<String> tokens) {
    boolean wantsTarget = false;
    boolean wantsSymbol = false;
    for (int at = 0; at < tokens.size(); at++) {
      String token = tokens.get(at);
      String word = token.length() > 1 ? Words.lower(token) : token;
      String next = at + 1 < tokens.size() ? tokens.get(at + 1) : "";
      if (BEFORE_SYMBOL.contains(word)) {
        if (!wantsSymbol) {
          endIfWhole();
        }
        wantsSymbol = true;
        wantsTarget = false;
      } else if ((STAYS.contains(word) && !targets.isEmpty())
          || (word.equals("→") && from.isEmpty())) {
        return false;
      } else if (BEFORE_TARGET.contains(word) || STAYS.contains(word)) {
        stays |= STAYS.contains(word);
        wantsTarget = true;
        wantsSymbol = false;
      } else if (word.equals("from") && endIfWhole()) {
        from = "";
      } else if (IDLE.contains(word)) {
        if (stays && targets.isEmpty() && word.equals("or")) {
          targets.add(from);
        }
        wantsTarget &= !stays || Character.isLetter(word.charAt(0));
      } else if (from.isEmpty()
          || (next.equals(":") && !wantsSymbol && !wantsTarget && endIfWhole())) {
        from = token;
      } else if (wantsTarget) {
        targets.add(token);
        wantsTarget = false;
      } else if (isSymbol(RuleReader.bare(token))) {
        if (!wantsSymbol) {
          endIfWhole();
        }
        symbols.add(RuleReader.bare(token));
      } else {
        return false;
      }
    }
    return endIfWhole()
        && rules.stream().allMatch(rule -> isName(rule.from()) && isName(rule.to()));
  }

  /** Ends the rule so far, if it has all its parts. */
  private boolean endIfWhole() {
    if (symbols.isEmpty() || from.isEmpty() || (targets.isEmpty() && !stays)) {
      return false;
    }
    for (String to : targets.isEmpty() ? Set.of(from) : targets) {
      symbols.forEach(symbol -> rules.add(new Rule(from, symbol, to, place)));
    }
    symbols.clear();
    targets.clear();
    stays = false;
    return true;
  }

  private boolean isSymbol(String token) {
    return Notation.EMPTY_WORD_SPELLINGS.contains(token)
        || (alphabet == null
            ? token.length() == 1 && Character.isLetterOrDigit(token.charAt(0))
            : alphabet.contains(token));
  }

  private static boolean isName(String token) {
    return NameSets.isSet(token) || Words.endOf(token, 0) == token.length();
  }

  private static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    for (int at = 0; at < text.length(); ) {
      char c = text.charAt(at);
      String arrow = c == '=' && !text.startsWith("=>", at) ? "" : RuleReader.arrowAt(text, at);
      int end =
          c == '{'
              ? text.indexOf('}', at) + 1
              : (c == '\'' || c == '"') && text.indexOf(c, at + 1) == at + 2
                  ? at + 3
                  : Math.max(Words.endOf(text, at), at + arrow.length());
      end = Math.max(end, at + 1);
      if (!Notation.isSpace(c)) {
        tokens.add(arrow.isEmpty() ? text.substring(at, end) : "→");
      }
      at = end;
    }
    return tokens;
  }
}
