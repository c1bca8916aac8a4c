package dev.nerode.format;

import dev.nerode.grading.Answer;
import java.util.stream.Stream;

/** The YAML of David Doty's simulator, which is ours under other keys. */
final class DotyYamlFormat implements AnswerFormat {
  @Override
  public String name() {
    return "Doty's YAML";
  }

  @Override
  public boolean recognises(Source source) {
    return Stream.of("input_alphabet:", "start_state:", "delta:").allMatch(source.text()::contains);
  }

  @Override
  public Answer read(Source source) {
    if (Fields.of(source.tree()).has("tape_alphabet_extra")) {
      throw WrongMachine.named(WrongMachine.TURING, "Hand in a DFA or an NFA.");
    }
    return new YamlAutomaton(source).read(source.tree());
  }
}
