package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.definition.RuleTable;
import dev.nerode.syntax.plain.Line;
import dev.nerode.syntax.plain.Passage;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** A definition written out: its parts, and its transitions as a list or a table. */
final class TypedTuring implements AnswerFormat {

  @Override
  public String name() {
    return "transition list";
  }

  @Override
  public boolean recognises(Source source) {
    return !rules(source).isEmpty();
  }

  /** Whether some rules write and move, and no move may be a state of an NFA. */
  static boolean isEvident(Source source) {
    List<TypedRule> rules = rules(source);
    TypedRule.Order order = TypedRule.orderOf(rules, source);
    List<Typed> typed = rules.stream().flatMap(rule -> rule.in(order).stream()).toList();
    Set<String> states =
        new HashSet<>(typed.stream().flatMap(it -> Stream.of(it.from(), it.to())).toList());
    long telling =
        typed.stream()
            .flatMap(it -> TuringFormats.transitions(it.slots()).stream())
            .filter(slots -> TuringFormats.isTelling(slots) && !states.contains(slots.get(2)))
            .count();
    // One or two such lines may be chance, unless all else is understood too.
    return telling > 2
        || (telling > 0
            && source
                .reading(new TypedTuring().read(source), "", List.of())
                .unexplained()
                .isEmpty());
  }

  private static List<TypedRule> rules(Source source) {
    List<Line> lines = lines(source);
    return rules(lines, TuringTable.in(lines, Listing.alphabet(source)), source).values().stream()
        .flatMap(List::stream)
        .toList();
  }

  private static Map<Line, List<TypedRule>> rules(
      List<Line> lines, RuleTable<TypedRule> table, Source source) {
    Alphabet alphabet = Listing.alphabet(source);
    return Listing.rules(lines, table, alphabet, rule -> TypedRule.on(rule, alphabet));
  }

  /** An underscore is the blank and no emphasis, unless LaTeX needs it for indices. */
  private static List<Line> lines(Source source) {
    boolean lowers = Stream.of("_{", "$q", "\\delta", "\\begin").anyMatch(source.text()::contains);
    List<Line> lines = new ArrayList<>();
    for (Line line : Listing.lines(source, lowers ? "#☐" : "#☐_")) {
      int last = lines.size() - 1;
      Line whole =
          last >= 0 && line.is(Line.Trait.COMMENT) && lines.get(last).number() == line.number()
              ? lines
                  .get(last)
                  .saying(Passage.joined(List.of(lines.get(last).passage(), line.passage()), " # "))
              : null;
      // In "scan # x R mark" the # is a symbol, and no comment's sign.
      if (whole != null && isRule(whole, source) && !isRule(lines.get(last), source)) {
        lines.set(last, whole);
      } else {
        lines.add(line);
      }
    }
    return lines;
  }

  private static boolean isRule(Line line, Source source) {
    return TypedRule.on(line.trimmed(), Listing.alphabet(source)).isPresent();
  }

  @Override
  public Answer read(Source source) {
    List<Line> lines = lines(source);
    RuleTable<TypedRule> table = TuringTable.in(lines, Listing.alphabet(source));
    Map<Line, List<TypedRule>> rules = rules(lines, table, source);
    TypedRule.Order order =
        TypedRule.orderOf(rules.values().stream().flatMap(List::stream).toList(), source);
    Map<Line, List<Typed>> transitions = new LinkedHashMap<>();
    rules.forEach(
        (line, own) ->
            transitions.put(
                line,
                own.stream()
                    .flatMap(rule -> rule.in(order, Place.line(line.number())).stream())
                    .toList()));
    TapeParts parts = new TapeParts();
    return TuringBuilder.build(
        Listing.sketch(source, lines, transitions, table.heads(), parts), parts);
  }
}
