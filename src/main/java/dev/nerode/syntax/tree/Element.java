package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * An XML element.
 *
 * @param text the characters directly inside it, untrimmed
 */
public record Element(
    String name, Map<String, String> attributes, List<Element> children, String text, Place place) {
  /** An attribute's value, or "". */
  public String attribute(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /** The children with a name. */
  public List<Element> all(String childName) {
    List<Element> all = new ArrayList<>();
    for (Element child : children) {
      if (child.name.equals(childName)) {
        all.add(child);
      }
    }
    return all;
  }

  /** The first child with a name. */
  public Optional<Element> child(String childName) {
    for (Element child : children) {
      if (child.name.equals(childName)) {
        return Optional.of(child);
      }
    }
    return Optional.empty();
  }

  /** The untrimmed text of the first child with a name, or "". */
  public String textOf(String childName) {
    Optional<Element> child = child(childName);
    return child.isPresent() ? child.get().text : "";
  }

  /** The first element that passes the test, breadth first from this one. */
  public Optional<Element> find(Predicate<Element> test) {
    List<Element> queue = new ArrayList<>(List.of(this));
    for (int i = 0; i < queue.size(); i++) {
      if (test.test(queue.get(i))) {
        return Optional.of(queue.get(i));
      }
      queue.addAll(queue.get(i).children);
    }
    return Optional.empty();
  }
}
