package dev.nerode.bank.jvm;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.TextDecoder;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.TypedYaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads the YAML files of one load, so that each finding names its file and quotes its line. */
public final class YamlFiles {
  private final List<Diagnostic> findings = new ArrayList<>();
  private final Map<String, String> texts = new LinkedHashMap<>();

  /** Where faults and warnings are collected. */
  public List<Diagnostic> findings() {
    return findings;
  }

  /**
   * The file's tree, in which every place has the file's {@code name}.
   *
   * @throws InputException if it cannot be read or parsed
   */
  public Node parse(Path file, String name) {
    byte[] bytes = bytes(file, name);
    List<Diagnostic> guesses = new ArrayList<>();
    String text = TextDecoder.decode(bytes, guesses::add);
    texts.put(name, text);
    try {
      Node root = parse(bytes, text, !guesses.isEmpty());
      guesses.forEach(warning -> findings.add(warning.inFile(name)));
      return named(root, name);
    } catch (InputException e) {
      throw e.map(
          fault ->
              Diagnostic.error(fault.code(), fault.message())
                  .at(fault.place().quoting(text).inFile(name)));
    }
  }

  /** A wrong encoding is the cause of any other fault. In comments alone it does no harm. */
  private static Node parse(byte[] bytes, String text, boolean guessed) {
    Node root;
    try {
      root = TypedYaml.parse(text);
    } catch (InputException e) {
      ForeignEncoding.refuse(bytes, text, guessed, text);
      throw e;
    }
    if (guessed) {
      ForeignEncoding.refuse(bytes, text, true, keysAndValues(root));
    }
    return root;
  }

  private static String keysAndValues(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().stream()
          .map(entry -> entry.key() + "\n" + keysAndValues(entry.value()))
          .collect(Collectors.joining());
    }
    return node instanceof Node.Scalar scalar
        ? scalar.text() + "\n"
        : node.asList().stream().map(YamlFiles::keysAndValues).collect(Collectors.joining());
  }

  /** The file's text. */
  String text(Path file, String name) {
    String text =
        TextDecoder.decode(bytes(file, name), warning -> findings.add(warning.inFile(name)));
    texts.put(name, text);
    return text;
  }

  private static byte[] bytes(Path file, String name) {
    try {
      return InputFiles.read(file);
    } catch (InputException e) {
      throw e.inFile(name);
    }
  }

  /** The findings with their lines quoted, in the order of the files and then of their text. */
  public List<Diagnostic> sortedFindings() {
    return sorted(findings);
  }

  /** The same, for other findings about these files. */
  List<Diagnostic> sorted(List<Diagnostic> found) {
    List<String> names = List.copyOf(texts.keySet());
    return found.stream()
        .distinct()
        .map(
            finding ->
                finding.at(finding.place().quoting(texts.getOrDefault(finding.place().file(), ""))))
        .sorted(
            Comparator.<Diagnostic>comparingInt(finding -> names.indexOf(finding.place().file()))
                .thenComparingInt(finding -> finding.place().line())
                .thenComparingInt(finding -> finding.place().column())
                .thenComparing(Diagnostic::message))
        .toList();
  }

  private static Node named(Node node, String name) {
    Place place = node.place().inFile(name);
    if (node instanceof Node.Scalar scalar) {
      return new Node.Scalar(scalar.text(), place);
    } else if (node instanceof Node.Sequence sequence) {
      return new Node.Sequence(
          sequence.items().stream().map(item -> named(item, name)).toList(), place);
    }
    return new Node.Mapping(
        ((Node.Mapping) node)
            .entries().stream()
                .map(
                    entry ->
                        new Node.Entry(
                            entry.key(), named(entry.value(), name), entry.place().inFile(name)))
                .toList(),
        place);
  }
}
