package dev.nerode.syntax.definition;

import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.typed.Part;
import java.util.List;
import java.util.Optional;

/**
 * The less usual names that programs and people give to keys, {@link Node.Mapping#folded folded}.
 */
final class YamlKeys {
  /** The fields of one transition. */
  static final List<String> FROM =
      names("from source src state fromstate current currentstate origin start");

  static final List<String> SYMBOL =
      names("read symbol input on symbols inputs inputsymbol char character letter label with");
  static final List<String> TO =
      names(
          "to target targets dest dst destination next nextstate nextstates tostate tostates end");

  private static final List<String> START = names("q0 s0 init initstate initials startnode begin");
  private static final List<String> ACCEPT =
      names("f end ends endstate endstates terminalstates acceptancestates acceptablestates");
  private static final List<String> STATES = names("q stateset allstates nodes");
  private static final List<String> ALPHABET = names("σ inputs letters alphabets");
  private static final List<String> TRANSITIONS =
      names("edges rules moves table transitionfunctions transitionrules transitionmap");

  private YamlKeys() {}

  /** The part that a key gives, if no key with a usual name does. */
  static Optional<Part> part(String key) {
    String folded = Node.Mapping.folded(key);
    for (Part part : Part.values()) {
      List<String> names =
          switch (part) {
            case START -> START;
            case ACCEPT -> ACCEPT;
            case STATES -> STATES;
            case ALPHABET -> ALPHABET;
            case TRANSITIONS -> TRANSITIONS;
          };
      if (names.contains(folded)) {
        return Optional.of(part);
      }
    }
    if (folded.contains("transi")) {
      return Optional.of(Part.TRANSITIONS);
    }
    // Programs run the words of a phrase together, as in estadoInicial.
    StringBuilder phrase = new StringBuilder();
    key.chars()
        .forEach(
            c ->
                phrase
                    .append(Character.isUpperCase(c) ? " " : "")
                    .append(c == '_' ? ' ' : (char) c));
    return Optional.of(Part.inPhrase(phrase.toString().strip()))
        .filter(parts -> parts.size() == 1)
        .map(parts -> parts.get(0));
  }

  /** The field with the earliest of these names. */
  static Optional<Node.Entry> field(Node.Mapping fields, List<String> names) {
    return names.stream()
        .flatMap(
            name ->
                fields.entries().stream()
                    .filter(entry -> Node.Mapping.folded(entry.key()).equals(name)))
        .findFirst();
  }

  private static List<String> names(String spaced) {
    return List.of(spaced.split(" "));
  }
}
