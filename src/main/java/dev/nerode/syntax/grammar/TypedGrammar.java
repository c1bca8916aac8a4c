package dev.nerode.syntax.grammar;

import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A grammar as people type it, with its declarations, derivations and remarks. */
public final class TypedGrammar {
  private static final char HIDDEN_HASH = '\uE023';

  private final Source source;
  private final RuleLines lines;

  /** Finds the lines that are rules. */
  public TypedGrammar(Source source) {
    this.source = source;
    Alphabet alphabet = source.expected().alphabet();
    String text = source.typedText();
    // A ruled line may part two attempts, as a heading does.
    text =
        String.join(
            "\n",
            Stream.of(text.split("\n"))
                .map(
                    line ->
                        line.strip().length() > 2
                                && line.strip().chars().allMatch(c -> "-=_".indexOf(c) >= 0)
                            ? "## Next"
                            : line)
                .toList());
    // The unwrapper makes all arrows one, but here a double one marks a derivation.
    for (String arrow :
        List.of("⇒", "⟹", "\\Rightarrow", "\\Longrightarrow", "\\implies", "&rArr;")) {
      text = text.replace(arrow, "=>");
    }
    // Names in angle brackets are hidden from the readers of HTML, which know <S> and <B> as tags.
    for (String tag : bracketedNames(text)) {
      String name = tag.substring(1, tag.length() - 1);
      text =
          text.replace(
              tag,
              name.length() == 1 && Character.isUpperCase(name.charAt(0))
                  ? name
                  : "⟨" + name + "⟩");
    }
    // A # that is a terminal begins no comment, but for one that opens its line.
    boolean hasHash = alphabet != null && alphabet.contains("#");
    List<Line> plain = new ArrayList<>();
    for (Line line :
        Unwrapper.lines(
            hasHash ? text.replace(" # ", " " + HIDDEN_HASH + " ") : text,
            alphabet,
            styled -> false)) {
      String own = line.text().replace(HIDDEN_HASH, '#');
      own = alphabet != null && alphabet.uses('⟨') ? own : own.replace('⟨', '<').replace('⟩', '>');
      plain.add(own.equals(line.text()) ? line : line.reworded(own));
    }
    lines = RuleLines.of(plain, alphabet == null ? Alphabet.EMPTY : alphabet);
  }

  /**
   * If the text is in BNF, or such a name stands before an arrow, all its names in angle brackets.
   */
  private static List<String> bracketedNames(String text) {
    Set<String> names = new LinkedHashSet<>();
    boolean defined = text.contains("::=");
    for (int at = text.indexOf('<');
        at >= 0 && names.size() < 200;
        at = text.indexOf('<', at + 1)) {
      int end = VariableNames.endOf(text, at);
      String name = text.substring(at, end);
      if (end > at
          && Character.isLetter(name.charAt(1))
          && !name.contains("\n")
          && !text.contains("</" + name.substring(1))) {
        names.add(name);
        String after = text.substring(end, Math.min(text.length(), end + 12)).stripLeading();
        defined |= Arrows.anyAt(after, 0) > 0 || after.startsWith(":=") || after.startsWith("=");
      }
    }
    return defined ? List.copyOf(names) : List.of();
  }

  /** Whether there is a rule at all. */
  public boolean isPresent() {
    return !lines.rules().isEmpty();
  }

  /** Whether the text is plainly a grammar: its rules have arrows, and no other line has one. */
  public boolean isEvident() {
    return isPresent()
        && lines.hasArrows()
        && lines.rest().stream().allMatch(line -> line.isAside() || !line.text().contains("->"));
  }

  /**
   * Reads it. Warnings go to the source.
   *
   * @param literal whether signs such as e and # are terminals, wherever they stand
   * @param lastCounts whether the file may show its working, so that the last grammar is the answer
   * @throws InputException if it is no context-free grammar, or is past a limit
   */
  public WrittenGrammar read(boolean literal, boolean lastCounts) {
    List<RawRule> rules = lines.rules();
    List<Integer> restarts = lines.restarts();
    int first = lastCounts && !restarts.isEmpty() ? restarts.get(restarts.size() - 1) : 0;
    if (!restarts.isEmpty()) {
      source.unexplained(
          "several-answers",
          (lastCounts
                  ? "The rules from here on were taken as the answer, and those above as working."
                  : "The rules from here on were added to those above, but may be meant as an"
                      + " example or in their place.")
              + " Hand in one grammar.",
          rules.get(lastCounts ? first : restarts.get(0)).place());
    }
    int above = first == 0 ? 0 : rules.get(first).place().line();
    rules = rules.subList(first, rules.size());
    Commentary commentary = new Commentary(rules, source);
    WrittenGrammar grammar =
        RuleSymbols.read(
            rules, commentary.startIn(lines.rest()), source.expected().alphabet(), literal, source);
    commentary.account(
        lines.rest().stream().filter(line -> line.number() >= above).toList(), grammar);
    source.takeTypedText();
    return grammar;
  }
}
