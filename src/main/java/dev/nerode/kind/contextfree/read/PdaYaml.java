package dev.nerode.kind.contextfree.read;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.syntax.AnswerFormat;
import dev.nerode.syntax.Sketch;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.definition.Listing;
import dev.nerode.syntax.definition.ListingYaml;
import dev.nerode.syntax.tree.Node;
import dev.nerode.text.Alphabet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Our own YAML: {@code start}, {@code accept}, {@code bottom} and {@code transitions}. */
final class PdaYaml implements AnswerFormat {
  private static final List<List<String>> FIELDS =
      List.of(
          List.of("from", "state"),
          List.of("read", "input"),
          List.of("pop", "top"),
          List.of("to", "next"),
          List.of("push"));

  @Override
  public String name() {
    return "YAML";
  }

  @Override
  public boolean recognises(Source source) {
    return ListingYaml.recognises(source, "transitions");
  }

  @Override
  public Answer read(Source source) {
    return read(source.tree(), source);
  }

  static Answer read(Node root, Source source) {
    StackParts stack = new StackParts();
    Sketch sketch =
        ListingYaml.sketch(
            root,
            source,
            stack,
            "A pushdown automaton has start, accept, bottom, accept-by and transitions.",
            node ->
                node instanceof Node.Mapping byState
                    ? byState.entries().stream().flatMap(PdaYaml::row).toList()
                    : node.asList().stream()
                        .flatMap(item -> item(item, Listing.alphabet(source)))
                        .toList());
    return PdaBuilder.build(sketch, stack);
  }

  /** A state, with the target or targets for each label. */
  private static Stream<Sketch.Labelled> row(Node.Entry row) {
    return row.value().asMapping("a state's transitions").entries().stream()
        .flatMap(
            cell ->
                cell.value().asList().stream()
                    .map(
                        to ->
                            new Sketch.Labelled(
                                row.key(),
                                List.of(cell.key()),
                                to.asText("a state"),
                                cell.place())));
  }

  /** [p, a, Z, q, AZ], the same with keys, or a rule as a book writes it. */
  private static Stream<Sketch.Labelled> item(Node item, Alphabet alphabet) {
    Optional<List<Listing.Typed>> rules =
        item instanceof Node.Scalar line ? PdaRules.on(line.text(), alphabet) : Optional.empty();
    List<String> values =
        ListingYaml.fields(item, FIELDS).stream().map(ListingYaml::symbols).toList();
    if (rules.isPresent()) {
      return rules.get().stream()
          .map(rule -> new Sketch.Labelled(rule.from(), rule.slots(), rule.to(), item.place()));
    } else if (values.size() != FIELDS.size()) {
      throw new InputException(
          "wrong-shape",
          "A transition has five parts, as in [q0, a, Z, q1, AZ]: from, read, pop, to and push."
              + " Write ε for nothing.",
          item.place());
    }
    return Stream.of(
        new Sketch.Labelled(
            values.get(0),
            List.of(values.get(1), values.get(2), values.get(4)),
            values.get(3),
            item.place()));
  }
}
