package dev.nerode.syntax.grammar;

import dev.nerode.syntax.Source;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Unwrapper;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A grammar as people type it, with its declarations, derivations and remarks. */
public final class TypedGrammar {
  private final Source source;
  private final RuleLines lines;

  /** Finds the lines that are rules. */
  public TypedGrammar(Source source) {
    this.source = source;
    Alphabet alphabet = source.expected().alphabet();
    String text = source.typedText();
    // Names in angle brackets are hidden from the readers of HTML, which know <S> and <B> as tags.
    List<String> tags = bracketedNames(text);
    for (String tag : tags) {
      text = text.replace(tag, "⟨" + tag.substring(1, tag.length() - 1) + "⟩");
    }
    List<Line> plain = new ArrayList<>();
    for (Line line : Unwrapper.lines(text, alphabet, styled -> false)) {
      plain.add(alphabet != null && alphabet.uses('⟨') ? line : withAngles(line));
    }
    lines = new RuleLines(plain, alphabet == null ? Alphabet.EMPTY : alphabet);
  }

  /** If a line begins with a name in angle brackets and an arrow, all such names in the text. */
  private static List<String> bracketedNames(String text) {
    Set<String> names = new LinkedHashSet<>();
    boolean defined = false;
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
        defined |=
            RuleLines.anyArrowAt(after, 0) > 0 || after.startsWith(":=") || after.startsWith("=");
      }
    }
    return defined ? List.copyOf(names) : List.of();
  }

  private static Line withAngles(Line line) {
    return line.text().contains("⟨")
        ? line.saying(
            line.passage()
                .replacing(
                    0, line.text().length(), line.text().replace('⟨', '<').replace('⟩', '>')))
        : line;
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
   * @throws InputException if it is no context-free grammar, or is past a limit
   */
  public WrittenGrammar read() {
    Commentary commentary = new Commentary(lines.rules(), source);
    WrittenGrammar grammar =
        RuleSymbols.read(
            lines.rules(),
            commentary.startIn(lines.rest()),
            source.expected().alphabet(),
            false,
            source);
    commentary.account(lines.rest(), grammar);
    source.takeTypedText();
    return grammar;
  }
}
