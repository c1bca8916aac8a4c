package dev.nerode.kind.contextfree.read;

import dev.nerode.kind.contextfree.pushdown.Acceptance;
import dev.nerode.syntax.definition.Dialect;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.RuleReader;
import dev.nerode.syntax.typed.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file says of a machine's stack, where it says anything. */
final class StackParts implements Dialect {
  private static final List<String> LETTERS = List.of("Q", "Σ", "Γ", "δ", "F");
  private static final int LONGEST_SENTENCE = 16;
  private static final Pattern STARTS =
      Pattern.compile(
          "(?i)stack (?:starts|begins|is initially|initially) (?:out"
              + " )?(?:empty|(?:with|as|contains|holds) (?:only |just )?([^ ,.]{1,3})(?:[ ,.]|$))");

  private final List<String> symbols = new ArrayList<>();
  private @Nullable String bottom;
  private @Nullable Acceptance acceptance;

  List<String> symbols() {
    return symbols;
  }

  /** As it was typed; "" for an empty stack. */
  Optional<String> bottom() {
    return Optional.ofNullable(bottom);
  }

  Optional<Acceptance> acceptance() {
    return Optional.ofNullable(acceptance);
  }

  void startWith(String typed) {
    bottom =
        NameSets.isNothing(typed)
            ? ""
            : NameSets.isBracketed(typed) ? typed.substring(1, typed.length() - 1).strip() : typed;
  }

  @Override
  public String example() {
    return "δ(q0, a, Z) = (q1, AZ)";
  }

  @Override
  public boolean looksLikeRule(String text) {
    return text.contains("=")
        ? text.contains("δ(")
        : text.contains(",")
            && (text.contains("δ(") || RuleReader.hasArrow(text))
            && !text.contains("×");
  }

  /**
   * (Q, Σ, Γ, δ, q0, Z, F) may lack Z as in Sipser's book, or F where it accepts by empty stack.
   */
  @Override
  public List<String> takeTuple(List<String> members) {
    if (members.size() < 6
        || members.size() > 7
        || members.get(3).length() > 5
        || members.get(3).startsWith("{")) {
      return List.of();
    }
    String last = members.get(members.size() - 1);
    boolean hasFinals =
        members.size() == 7 || last.startsWith("{") || last.equals("F") || last.equals("∅");
    boolean spelledOut = members.get(0).startsWith("{");
    if (!LETTERS.contains(members.get(2))) {
      symbols.addAll(NameSets.members(members.get(2)));
    }
    if (members.size() == 6 && hasFinals) {
      startWith("");
    } else if (spelledOut || !List.of("Z", "Z0", "Z₀", "Z_0").contains(members.get(5))) {
      startWith(members.get(5));
    }
    return List.of(members.get(0), members.get(1), members.get(4), hasFinals ? last : "{}");
  }

  @Override
  public boolean take(String key, String value) {
    String folded = Node.Mapping.folded(key);
    boolean ofStack = folded.contains("stack");
    boolean isFirst = Stream.of("initial", "start", "bottom").anyMatch(folded::contains);
    if (List.of("γ", "gamma").contains(folded)
        || (ofStack && !isFirst && (folded.contains("alphabet") || folded.contains("symbols")))) {
      symbols.addAll(NameSets.members(value));
    } else if ((ofStack && isFirst)
        || List.of("bottom", "bottomsymbol", "z", "z0", "z₀", "⊥").contains(folded)) {
      startWith(value);
    } else if (folded.startsWith("accept")
        && !folded.contains("state")
        && said(value).isPresent()) {
      acceptance = said(value).get();
    } else {
      return false;
    }
    return true;
  }

  /**
   * Takes a sentence such as "It accepts by empty stack" or "The stack starts with $", if it is
   * one.
   */
  @Override
  public boolean takeSentence(String text) {
    boolean isShort = Words.in(text).size() < LONGEST_SENTENCE && !Words.deny(text);
    Optional<Acceptance> way =
        said(text)
            .filter(
                it -> isShort && Words.hasAny(text, List.of("by")) && Words.speakOfAccepting(text));
    Matcher start = STARTS.matcher(isShort ? text : "");
    boolean starts = start.find();
    if (starts) {
      startWith(Objects.requireNonNullElse(start.group(1), ""));
    }
    acceptance = way.orElse(acceptance);
    return starts || way.isPresent();
  }

  private static Optional<Acceptance> said(String text) {
    String folded = Node.Mapping.folded(text);
    return Stream.of(Acceptance.values())
        .filter(way -> folded.contains(Node.Mapping.folded(way.name())))
        .findFirst();
  }
}
