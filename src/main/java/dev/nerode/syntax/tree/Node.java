package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.English;
import java.util.List;
import java.util.Optional;

/**
 * A YAML or JSON value. Every scalar is the text typed: {@code 011} is not 9, and {@code no} is a
 * name.
 */
public sealed interface Node {
  /** Where the value starts. */
  Place place();

  /** Text; "" for a value that is left out. */
  record Scalar(String text, Place place) implements Node {}

  /** A list. */
  record Sequence(List<Node> items, Place place) implements Node {}

  /** One key of a mapping, with the key's own place. */
  record Entry(String key, Node value, Place place) {}

  /** Distinct keys with their values, in the file's order. */
  record Mapping(List<Entry> entries, Place place) implements Node {
    /**
     * The value under the first of the keys that is there, however it is {@link #folded written}.
     */
    public Optional<Node> get(String... keys) {
      for (String key : keys) {
        String wanted = folded(key);
        for (Entry entry : entries) {
          if (folded(entry.key()).equals(wanted)) {
            return Optional.of(entry.value());
          }
        }
      }
      return Optional.empty();
    }

    /** Whether one of the keys is there. */
    public boolean has(String... keys) {
      return get(keys).isPresent();
    }

    /**
     * A key without letter case and word breaks: "Max States" and "max_states" are "max-states".
     */
    public static String folded(String key) {
      StringBuilder folded = new StringBuilder(key.length());
      for (int at = 0; at < key.length(); at++) {
        char c = key.charAt(at);
        if (c != '-' && c != '_' && c != ' ') {
          folded.append(
              c >= 'A' && c <= 'Z'
                  ? (char) (c - 'A' + 'a')
                  : c < 0x80 ? c : Character.toLowerCase(c));
        }
      }
      return folded.toString();
    }
  }

  /** Whether the value is left out. */
  default boolean isBlank() {
    return this instanceof Scalar scalar && scalar.text().isEmpty();
  }

  /** The text of a scalar; {@code what} names the value in the fault if it is none. */
  default String asText(String what) {
    if (this instanceof Scalar scalar) {
      return scalar.text();
    }
    throw new InputException(
        "wrong-shape",
        English.capitalised(what)
            + " must be a single value. If it holds brackets or a colon, put it in quotes.",
        place());
  }

  /** A list's items, nothing for a blank, or else this one value. */
  default List<Node> asList() {
    return this instanceof Sequence sequence
        ? sequence.items()
        : isBlank() ? List.of() : List.of(this);
  }

  /** A mapping, empty for a blank; {@code what} names the value in the fault if it is none. */
  default Mapping asMapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    } else if (isBlank()) {
      return new Mapping(List.of(), place());
    }
    throw new InputException(
        "wrong-shape",
        English.capitalised(what)
            + " must be written as 'key: value', with a space after the colon.",
        place());
  }
}
