package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.text.Spelling;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the keys of one mapping. A value that will not do is noted as a fault and read as absent,
 * so that one pass finds every fault. The keys that were asked for are the known ones.
 */
public final class Fields {
  private static final Pattern NUMBER = Pattern.compile("-?[0-9]{1,9}");
  private static final Pattern DECIMAL = Pattern.compile("([0-9]{0,6})(?:[.,]([0-9]{1,2}))?");
  private static final List<String> YES = List.of("true", "yes", "on");
  private static final List<String> NO = List.of("false", "no", "off");

  private final Node.Mapping mapping;
  private final String what;
  private final List<Diagnostic> findings;
  private final Set<String> known = new LinkedHashSet<>();

  /** Reads {@code node}, called {@code what} in messages, and adds to {@code findings}. */
  public Fields(Node node, String what, List<Diagnostic> findings) {
    this.what = what;
    this.findings = findings;
    mapping =
        attempt(findings, () -> node.asMapping(what))
            .orElse(new Node.Mapping(List.of(), node.place()));
  }

  /** The result, unless getting it fails; then its faults are noted. */
  public static <T> Optional<T> attempt(List<Diagnostic> findings, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      findings.addAll(e.diagnostics());
      return Optional.empty();
    }
  }

  public Node.Mapping mapping() {
    return mapping;
  }

  /** Where faults and warnings are collected. */
  public List<Diagnostic> findings() {
    return findings;
  }

  /** Reads another mapping into the same findings. */
  public Fields nested(Node node, String name) {
    return new Fields(node, name, findings);
  }

  /** The value under a key, which becomes a known one. */
  public Optional<Node> node(String key) {
    known.add(key);
    return mapping.get(key);
  }

  /** A list's items, or the one value given. */
  public List<Node> list(String key) {
    return node(key).map(Node::asList).orElse(List.of());
  }

  /** The text typed. */
  public Optional<String> text(String key) {
    return node(key).flatMap(node -> text(node, "'" + key + "'"));
  }

  /** The text of a value that messages call {@code name}. */
  public Optional<String> text(Node node, String name) {
    return attempt(findings, () -> node.asText(name));
  }

  /** The texts of a list. */
  public List<String> texts(String key) {
    return list(key).stream()
        .flatMap(item -> text(item, "each of '" + key + "'").stream())
        .toList();
  }

  public Optional<Integer> number(String key) {
    return parsed(key, "a whole number", Fields::wholeNumber);
  }

  /** A whole number, with or without a percent sign. A bare 1 could mean 100%, and is refused. */
  public Optional<Integer> percent(String key) {
    return parsed(
        key,
        "a whole percentage, such as 25%",
        text -> text.equals("1") ? Optional.empty() : wholeNumber(text.replace("%", "").strip()));
  }

  /** A number of points, in hundredths. */
  public Optional<Integer> points(String key) {
    return parsed(
        key, "a number from 0 up with at most two decimals, such as 7.5", Fields::hundredths);
  }

  public Optional<Boolean> flag(String key) {
    return parsed(
        key,
        "true or false",
        text -> {
          String word = text.toLowerCase(Locale.ROOT);
          return YES.contains(word) || NO.contains(word)
              ? Optional.of(YES.contains(word))
              : Optional.empty();
        });
  }

  /** One of some constants, each written as its {@link English#keyword keyword}. */
  public <E extends Enum<E>> Optional<E> choice(String key, List<E> options) {
    return node(key).flatMap(node -> choice(node, key, options));
  }

  /** The same for a value that stands under {@code key}, as an item of its list does. */
  public <E extends Enum<E>> Optional<E> choice(Node node, String key, List<E> options) {
    String expected = English.or(options.stream().map(English::keyword).toList());
    return parsed(
        node,
        key,
        expected,
        text ->
            options.stream()
                .filter(
                    option -> Node.Mapping.folded(option.name()).equals(Node.Mapping.folded(text)))
                .findFirst());
  }

  /** The value as {@code parser} reads it; {@code expected} completes "'key' must be …". */
  public <T> Optional<T> parsed(String key, String expected, Function<String, Optional<T>> parser) {
    return node(key).flatMap(node -> parsed(node, key, expected, parser));
  }

  private <T> Optional<T> parsed(
      Node node, String key, String expected, Function<String, Optional<T>> parser) {
    return text(node, "'" + key + "'")
        .flatMap(
            text -> {
              Optional<T> value = parser.apply(Notation.trimmed(text));
              if (value.isEmpty()) {
                fault(
                    "bad-value",
                    "'"
                        + key
                        + "' must be "
                        + expected
                        + ", but is "
                        + (text.isEmpty() ? "empty." : "'" + Notation.shortened(text) + "'."),
                    node.place());
              }
              return value;
            });
  }

  /** Notes a fault if a key is left out; {@code example} is a value that would do. */
  public void require(String key, String example) {
    if (node(key).isEmpty()) {
      fault(
          "missing-key",
          English.capitalised(what)
              + " has no '"
              + key
              + "'. Add one, such as '"
              + key
              + ": "
              + example
              + "'.",
          mapping.place());
    }
  }

  /** Notes a fault unless the file's {@code version}, if it has one, is one that we can read. */
  public void requireVersion(int newest) {
    number("version")
        .filter(version -> version < 1 || version > newest)
        .ifPresent(
            version ->
                fault(
                    "version",
                    "This file has version "
                        + version
                        + ", but this Nerode reads only up to version "
                        + newest
                        + ". Update Nerode, or correct the number.",
                    placeOf("version")));
  }

  /** Notes an error. */
  public void fault(String code, String message, Place place) {
    findings.add(Diagnostic.error(code, message).at(place));
  }

  /** Where a key's value is, or else the mapping. */
  public Place placeOf(String key) {
    return mapping.get(key).orElse(mapping).place();
  }

  /** Notes a fault for each key that was never asked for, or is there in two spellings. */
  public void finish() {
    Set<String> folded = known.stream().map(Node.Mapping::folded).collect(Collectors.toSet());
    Set<String> seen = new HashSet<>();
    for (Node.Entry entry : mapping.entries()) {
      String key = Notation.shortened(entry.key());
      if (!folded.contains(Node.Mapping.folded(entry.key()))) {
        String suggestion = Spelling.didYouMean(key, known);
        fault(
            "unknown-key",
            English.capitalised(what)
                + " has no key '"
                + key
                + "'."
                + (suggestion.isEmpty()
                    ? " The nearest is '"
                        + Spelling.nearest(key, known).orElse("")
                        + "', among "
                        + English.and(List.copyOf(known))
                        + "."
                    : suggestion),
            entry.place());
      } else if (!seen.add(Node.Mapping.folded(entry.key()))) {
        fault(
            "duplicate-key",
            "'" + key + "' is given twice, in different spellings. Remove one.",
            entry.place());
      }
    }
  }

  private static Optional<Integer> wholeNumber(String text) {
    return NUMBER.matcher(text).matches() ? Optional.of(Integer.parseInt(text)) : Optional.empty();
  }

  private static Optional<Integer> hundredths(String text) {
    Matcher decimal = DECIMAL.matcher(text);
    if (text.isEmpty() || !decimal.matches()) {
      return Optional.empty();
    }
    String fraction = decimal.group(2) == null ? "" : decimal.group(2);
    return Optional.of(Integer.parseInt(decimal.group(1) + (fraction + "00").substring(0, 2)));
  }
}
