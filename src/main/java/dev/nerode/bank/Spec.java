package dev.nerode.bank;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Node;

/**
 * A record read from YAML, to be checked by Bean Validation. Its components are named as its keys.
 */
public interface Spec {
  /** The mapping that it was read from, which tells where a fault is. */
  Node.Mapping source();

  /** Where a key's value is, or else the mapping. */
  default Place placeOf(String key) {
    return source().get(key).orElse(source()).place();
  }
}
