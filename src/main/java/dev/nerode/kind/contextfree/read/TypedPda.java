package dev.nerode.kind.contextfree.read;

import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.definition.RuleTable;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.typed.Words;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Map;

/** A definition written out: its parts, and its transitions as a list or a table. */
final class TypedPda implements AnswerFormat {
  @Override
  public String name() {
    return "transition list";
  }

  @Override
  public boolean recognises(Source source) {
    // Every file with no exercise is asked about, and most have neither.
    boolean mayBeOne =
        source.text().contains(",") || Words.hasAny(source.text(), List.of("pop", "top", "stack"));
    List<Line> lines = mayBeOne ? Listing.lines(source, "#") : List.of();
    return !transitions(lines, PdaTable.in(lines), source).isEmpty();
  }

  private static Map<Line, List<Typed>> transitions(
      List<Line> lines, RuleTable<Typed> table, Source source) {
    Alphabet alphabet = Listing.alphabet(source);
    return Listing.rules(lines, table, alphabet, rule -> PdaRules.on(rule, alphabet));
  }

  @Override
  public Answer read(Source source) {
    List<Line> lines = Listing.lines(source, "#");
    RuleTable<Typed> table = PdaTable.in(lines);
    StackParts parts = new StackParts();
    return PdaBuilder.build(
        Listing.sketch(source, lines, transitions(lines, table, source), table.heads(), parts),
        parts);
  }
}
