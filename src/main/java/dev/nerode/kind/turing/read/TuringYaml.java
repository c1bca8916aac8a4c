package dev.nerode.kind.turing.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.Listing.Typed;
import dev.nerode.syntax.definition.ListingYaml;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.TypedYaml;
import dev.nerode.text.Alphabet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Our own YAML, and that of turingmachine.io. */
final class TuringYaml implements AnswerFormat {
  private static final List<List<String>> FIELDS =
      List.of(
          List.of("from", "state"),
          List.of("read", "input"),
          List.of("to", "next"),
          List.of("write"),
          List.of("move", "direction"));

  private static final Pattern OTHER_TOOL =
      Pattern.compile("(?m)^table: *\n( *(#.*)?\n){0,9} +[^ \n]+:");

  /** That tool lists symbols in a key, as in "[0, 1]: R". */
  private static final Pattern LIST_AS_KEY = Pattern.compile("(?m)^( +)\\[([^\\]\n\"\\\\]*)\\] *:");

  @Override
  public String name() {
    return "YAML";
  }

  @Override
  public boolean recognises(Source source) {
    return ListingYaml.recognises(source, "transitions")
        || OTHER_TOOL.matcher(source.text()).find();
  }

  @Override
  public Answer read(Source source) {
    TapeParts parts = new TapeParts();
    return TuringBuilder.build(sketch(source, parts), parts);
  }

  static Sketch sketch(Source source, TapeParts parts) {
    Matcher lists = LIST_AS_KEY.matcher(source.text());
    return ListingYaml.sketch(
        lists.find() ? TypedYaml.parse(lists.replaceAll("$1\"$2\":")) : source.tree(),
        source,
        parts,
        "A Turing machine has start, accept, reject, blank, tape and transitions.",
        node -> arrows(node, source));
  }

  private static List<Sketch.Labelled> arrows(Node node, Source source) {
    Alphabet alphabet = Listing.alphabet(source);
    List<Map.Entry<TypedRule, Place>> rules = new ArrayList<>();
    BiConsumer<Optional<List<TypedRule>>, Place> add =
        (found, place) ->
            found
                .orElseThrow(
                    () ->
                        new InputException(
                            "wrong-shape",
                            "A transition has five parts, as in [q0, a, q1, X, R]: from, read, to,"
                                + " write and move.",
                            place))
                .forEach(rule -> rules.add(Map.entry(rule, place)));
    if (node instanceof Node.Mapping byState) {
      for (Node.Entry row : byState.entries()) {
        for (Node.Entry cell : row.value().asMapping("a state's transitions").entries()) {
          add.accept(cell(row.key(), cell, alphabet), cell.place());
        }
      }
    } else {
      node.asList().forEach(item -> add.accept(item(item, alphabet), item.place()));
    }
    TypedRule.Order order =
        TypedRule.orderOf(rules.stream().map(Map.Entry::getKey).toList(), source);
    List<Sketch.Labelled> arrows = new ArrayList<>();
    for (Map.Entry<TypedRule, Place> rule : rules) {
      for (Typed typed : rule.getKey().in(order, rule.getValue())) {
        arrows.add(new Sketch.Labelled(typed.from(), typed.slots(), typed.to(), rule.getValue()));
      }
    }
    return arrows;
  }

  /** [p, a, q, X, R], the same with keys, or a rule as a book writes it. */
  private static Optional<List<TypedRule>> item(Node item, Alphabet alphabet) {
    List<Node> fields = ListingYaml.fields(item, FIELDS);
    if (item instanceof Node.Scalar line) {
      return TypedRule.on(line.text(), alphabet);
    } else if (fields.size() != FIELDS.size()) {
      return Optional.empty();
    }
    String from = fields.get(0).asText("a state");
    List<String> reads = texts(fields.subList(1, 2));
    return item instanceof Node.Mapping
        ? named(from, reads, texts(fields.subList(3, 5)), fields.get(2).asText("a state"))
        : TypedRule.of(from, reads, texts(fields.subList(2, 5)), reads.size() == 1, alphabet)
            .map(List::of);
  }

  /** a: [q, X, R], "a → X, R": q, a: {write: X, move: R, to: q}, a: {write: X, R: q} or a: R. */
  private static Optional<List<TypedRule>> cell(String from, Node.Entry cell, Alphabet alphabet) {
    List<String> reads =
        cell.key().length() <= 1
            ? List.of(cell.key().isEmpty() ? " " : cell.key())
            : Tokens.of(cell.key(), alphabet).fields();
    if (cell.value() instanceof Node.Mapping keys) {
      Optional<Node> write = keys.get("write");
      Optional<Node> move = keys.get("move", "direction");
      Optional<Node> to = keys.get("to", "next", "state", "L", "R");
      List<String> does = new ArrayList<>(texts(write.stream().toList()));
      does.addAll(
          move.isPresent()
              ? texts(List.of(move.get()))
              : Stream.of("L", "R").filter(keys::has).toList());
      return Stream.of(write, move, to).filter(Optional::isPresent).count() != keys.entries().size()
              || (move.isPresent() && keys.has("L", "R"))
          ? Optional.empty()
          : named(
              from,
              reads,
              does,
              to.filter(it -> !it.isBlank()).map(it -> it.asText("a state")).orElse(from));
    } else if (cell.value() instanceof Node.Scalar value) {
      if (!TapeLabel.in(cell.key(), alphabet, false).isEmpty()) {
        return Optional.of(
            List.of(TypedRule.of(new Typed(from, List.of(cell.key()), value.text()))));
      } else if (TapeLabel.isMove(value.text())) {
        return named(from, reads, List.of(value.text()), from);
      }
      return TypedRule.of(from, reads, Tokens.of(value.text(), alphabet).fields(), false, alphabet)
          .map(List::of);
    }
    return TypedRule.of(from, reads, texts(cell.value().asList()), false, alphabet).map(List::of);
  }

  private static Optional<List<TypedRule>> named(
      String from, List<String> reads, List<String> does, String to) {
    return Optional.of(TapeLabel.slots(reads, does))
        .filter(slots -> !slots.isEmpty() && !reads.isEmpty())
        .map(slots -> List.of(TypedRule.of(new Typed(from, slots, to))));
  }

  /** The values and the members of lists, in a row. One that is left out is a space. */
  private static List<String> texts(List<Node> nodes) {
    return nodes.stream()
        .flatMap(
            node ->
                node.isBlank()
                    ? Stream.of(" ")
                    : node.asList().stream()
                        .map(item -> item.isBlank() ? " " : item.asText("a symbol")))
        .toList();
  }
}
