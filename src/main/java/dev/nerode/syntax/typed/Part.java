package dev.nerode.syntax.typed;

import dev.nerode.syntax.tree.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The five parts of an automaton's definition, with the names that people give them. */
public enum Part {
  START("start startstate startstates starting startingstate initial initialstate initialstates"),
  ACCEPT(
      "accept accepts acceptstate acceptstates accepting acceptingstate acceptingstates accepted"
          + " final finals finalstate finalstates"),
  STATES("states"),
  ALPHABET("alphabet inputalphabet inputsymbols symbols sigma"),
  TRANSITIONS("transitions transition transitiontable transitionfunction delta δ");

  private static final List<String> REMARKS =
      List.of(
          "version",
          "name",
          "title",
          "type",
          "kind",
          "description",
          "comment",
          "author",
          "student");

  private final List<String> names;

  Part(String names) {
    this.names = List.of(names.split(" "));
  }

  /** The part that a key or heading names, in any letter case and with any word breaks. */
  public static Optional<Part> named(String key) {
    String folded = Node.Mapping.folded(key.replace("(s)", "").replace("?", ""));
    return Arrays.stream(values()).filter(part -> part.names.contains(folded)).findFirst();
  }

  /** Whether a key says something about the file, and so names no part. */
  public static boolean isRemark(String key) {
    return REMARKS.contains(Node.Mapping.folded(key));
  }
}
