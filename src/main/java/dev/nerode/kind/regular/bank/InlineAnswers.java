package dev.nerode.kind.regular.bank;

import dev.nerode.diagnostic.InputException;
import dev.nerode.grading.Answer;
import dev.nerode.kind.Vocabulary;
import dev.nerode.kind.regular.read.RegularFormats;
import dev.nerode.syntax.definition.YamlFormat;
import dev.nerode.syntax.tree.Node;
import java.util.Optional;

/** Reads the expressions and automata that stand in a bank itself. */
final class InlineAnswers {
  private InlineAnswers() {}

  /** The value of a {@code regex} key. */
  static Optional<Answer> expression(Node node, Vocabulary vocabulary) {
    return vocabulary.inline(
        node,
        source -> {
          try {
            return RegularFormats.expression(node.asText("an expression"), source.expected());
          } catch (InputException e) {
            throw e.map(fault -> fault.at(fault.place().onLineOf(node.place())));
          }
        });
  }

  /** The value of an {@code automaton} key. */
  static Optional<Answer> automaton(Node node, Vocabulary vocabulary) {
    return vocabulary.inline(
        node, source -> RegularFormats.automaton(YamlFormat.read(node, source)));
  }
}
