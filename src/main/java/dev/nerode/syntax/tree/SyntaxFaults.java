package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the parsers say of damaged text. */
final class SyntaxFaults {
  private SyntaxFaults() {}

  /** Refuses XML that has a document type, whose entities could stand for anything. */
  static void requireNoDoctype(String text) {
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new InputException(
          "xml-doctype",
          "The file has a DOCTYPE, which no automata editor writes and Nerode does not read. Save"
              + " it again from the editor.",
          Place.in(text, doctype));
    }
  }

  /** XML that is not well formed. */
  static InputException xml(Place place) {
    return new InputException(
        "xml-syntax",
        "The XML is damaged or cut short here. Save the file again from the editor, and hand in"
            + " the new copy.",
        place);
  }

  /** Text that is not JSON. */
  static InputException json(Place place) {
    return new InputException(
        "json-syntax",
        "The JSON is damaged or cut short here. Check its brackets, commas and quotes, or export"
            + " it again.",
        place);
  }

  /** Text that is not YAML; {@code problem} is the scanner's own account, if it gives one. */
  static InputException yaml(@Nullable String problem, Place place) {
    return new InputException(
        "yaml-syntax",
        "This is not valid YAML: "
            + (problem == null
                ? "a key must be a single value with no leading *, and the text may hold no control"
                    + " characters"
                : Notation.shortened(problem))
            + ". Check the indentation, the brackets and the space after each colon, and put text"
            + " that has a colon or starts with a sign in quotes.",
        place);
  }

  /** A YAML alias with no anchor. */
  static InputException unknownAlias(Place place) {
    return new InputException(
        "yaml-syntax",
        "YAML reads a leading * as an alias, and this one refers to nothing. Remove the *, or"
            + " put the text in quotes.",
        place);
  }

  /** A value after the first. */
  static InputException secondDocument(Place place) {
    return new InputException(
        "two-documents", "A second document starts here. Keep one in a file.", place);
  }

  /** Adds an entry to those of a mapping, unless its key is there already. */
  static void putOnce(Map<String, Node.Entry> entries, Node.Entry entry) {
    Node.Entry earlier = entries.put(entry.key(), entry);
    if (earlier != null) {
      throw new InputException(
          "duplicate-key",
          "'"
              + Notation.shortened(entry.key())
              + "' is given twice, here and on line "
              + earlier.place().line()
              + ". Keep one, or join them; several values go in a list, as in [q0, q1].",
          entry.place());
    }
  }
}
