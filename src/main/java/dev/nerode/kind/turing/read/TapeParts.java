package dev.nerode.kind.turing.read;

import dev.nerode.kind.turing.machine.Tape;
import dev.nerode.syntax.definition.Dialect;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.NameSets;
import dev.nerode.syntax.typed.Separator;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a file declares beside the parts of a finite automaton. */
final class TapeParts implements Dialect {
  private static final int LONGEST_SENTENCE = 16;
  private static final List<String> MISSING =
      List.of(
          "missing",
          "other",
          "remaining",
          "undefined",
          "unspecified",
          "unlisted",
          "omitted",
          "shown");
  private static final Pattern NAMES_BLANK =
      Pattern.compile(
          "(?:^|[ (])([^ ]|'.') (?:is|denotes|represents|stands for|means|=) (?:the |a"
              + " )?blank"
              + "(?: symbol| sign| character)?(?:[.,;)]|$)");
  private static final Pattern HAS_MOVE = Pattern.compile("[,/ (][LR](?:[,;)| ]|$)");

  /** As feedback and model answers say it. */
  private static final Pattern STARTS_AND_ACCEPTS =
      Pattern.compile(
          "(?:It|The machine) starts in (?:state )?([^ ]+) and accepts (?:[a-z ]*halt[a-z]*|(?:in"
              + " (?:state )?|[a-z ]+: )([^ ]+))\\.");

  final List<String> symbols = new ArrayList<>();
  @Nullable String start;

  /** These count only if no state is marked as accepting. */
  final List<String> accepting = new ArrayList<>();

  final List<String> rejecting = new ArrayList<>();
  @Nullable String blank;
  @Nullable Tape tape;

  /** 0 unless it is declared. */
  int tapes;

  @Override
  public String example() {
    return "δ(q0, a) = (q1, X, R)";
  }

  @Override
  public boolean looksLikeRule(String text) {
    return !text.contains("×")
        && (text.contains("δ(") && text.contains("=")
            || (Words.proseIn(text) < 3 && !text.contains("{") && HAS_MOVE.matcher(text).find()));
  }

  @Override
  public boolean take(String key, String value) {
    String name = Node.Mapping.folded(key).replace("the", "");
    List<String> members = value.length() == 1 ? List.of(value) : NameSets.members(value);
    boolean areNames =
        NameSets.isBracketed(value)
            || value.split(",").length >= members.size()
            || Words.proseIn(value) == 0;
    if (List.of("γ", "gamma").contains(name)
        || name.startsWith("tapealphabet")
        || name.startsWith("tapesymbols")) {
      members.forEach(symbol -> symbols.add(Separator.unquoted(symbol)));
    } else if (List.of("blank", "blanksymbol", "blanksign", "blankcharacter").contains(name)
        && Tokens.isSymbol(value, Alphabet.EMPTY)) {
      blank = Separator.unquoted(value);
    } else if (name.equals("tape") && said(value) != null) {
      tape = said(value);
    } else if (name.equals("tapes") && value.length() == 1 && Character.isDigit(value.charAt(0))) {
      tapes = Character.digit(value.charAt(0), 10);
    } else if (areNames
        && (name.startsWith("reject") || (name.startsWith("q") && Halting.rejects(name)))) {
      rejecting.addAll(members);
    } else if (members.size() == 1
        && (name.startsWith("halt") || (name.startsWith("q") && Halting.accepts(name)))) {
      accepting.addAll(members);
    } else {
      // The example of turingmachine.io.
      return key.equals("input") && members.size() < 2;
    }
    return true;
  }

  @Override
  public boolean takeSentence(String text) {
    Matcher ends = STARTS_AND_ACCEPTS.matcher(text);
    if (ends.matches()) {
      start = ends.group(1);
      accepting.addAll(NameSets.members(Objects.requireNonNullElse(ends.group(2), "")));
      return true;
    } else if (Words.in(text).equals(List.of("state", "read", "write", "move", "next"))) {
      // The heading of a list, in which "next" is no state.
      return true;
    }
    Matcher names = NAMES_BLANK.matcher(text);
    if (names.find() && !Words.deny(text)) {
      blank = Separator.unquoted(names.group(1));
    }
    boolean isShort = Words.in(text).size() < LONGEST_SENTENCE;
    if (isShort && Words.hasAny(text, List.of("tape")) && !Words.deny(text) && said(text) != null) {
      tape = said(text);
    }
    // Those two may stand in a line that says more. The usual rule on missing transitions does not.
    return isShort
        && Words.hasAny(text, MISSING)
        && !Words.hasAny(text, List.of("loop", "loops", "stay", "except", "but"))
        && Words.in(text).stream().anyMatch(word -> word.contains("rej"))
        && Words.in(text).stream()
            .noneMatch(word -> word.contains("acc") || word.contains("start"));
  }

  private static @Nullable Tape said(String text) {
    String folded = Node.Mapping.folded(text);
    return Stream.of("oneway", "semiinfinite", "onesided").anyMatch(folded::contains)
        ? Tape.ONE_WAY
        : Stream.of("twoway", "doublyinfinite", "twosided").anyMatch(folded::contains)
            ? Tape.TWO_WAY
            : null;
  }

  /**
   * Sipser's (Q, Σ, Γ, δ, q0, accept, reject), Hopcroft's (Q, Σ, Γ, δ, q0, B, F) with or without
   * the blank, or (Q, Γ, B, Σ, δ, q0, F).
   */
  @Override
  public List<String> takeTuple(List<String> given) {
    List<String> members =
        given.size() == 7 && given.get(4).equals("δ")
            ? IntStream.of(0, 3, 1, 4, 5, 2, 6).mapToObj(given::get).toList()
            : given;
    if (members.size() < 6
        || members.size() > 7
        || !List.of("δ", "delta", "Δ", "d").contains(members.get(3))) {
      return List.of();
    }
    String last = members.get(members.size() - 1);
    String sixth = members.get(5);
    boolean hasFinals = last.startsWith("{") || last.equals("F") || last.equals("∅");
    if (members.get(2).startsWith("{")) {
      take("Γ", members.get(2));
    }
    if (members.size() == 7
        && (hasFinals
            || !TypedRule.isState(sixth)
            || symbols.contains(sixth)
            || sixth.equals("B"))) {
      // Among a book's letters, B may be one too.
      blank = members.get(0).startsWith("{") || members.get(2).startsWith("{") ? sixth : blank;
      accepting.addAll(hasFinals ? List.of() : List.of(last));
    } else if (!hasFinals) {
      accepting.add(sixth);
      rejecting.addAll(members.subList(6, members.size()));
    }
    return List.of(members.get(0), members.get(1), members.get(4), hasFinals ? last : "F");
  }
}
