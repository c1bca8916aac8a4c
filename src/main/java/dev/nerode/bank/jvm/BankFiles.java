package dev.nerode.bank.jvm;

import dev.nerode.bank.Course;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.tree.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds and parses a bank's files, and puts the content of each {@code file} key in its place. */
final class BankFiles {
  private final YamlFiles yaml;
  private final Function<Path, String> names;
  private final Set<Path> notBanks = new HashSet<>();

  /** {@code names} says what messages call a file. */
  BankFiles(YamlFiles yaml, Function<Path, String> names) {
    this.yaml = yaml;
    this.names = names;
  }

  /** Keeps a YAML file, such as the config, from being taken for a part of the bank. */
  void exclude(Path file) {
    notBanks.add(file.toAbsolutePath().normalize());
  }

  /** The trees of one file, or of the YAML files in and below a folder, by name. */
  List<Node> read(Path bank) throws IOException {
    Map<Path, Node> trees = new LinkedHashMap<>();
    Map<Path, List<Diagnostic>> unreadable = new LinkedHashMap<>();
    for (Path file : Files.isDirectory(bank) ? yamlFilesIn(bank) : List.of(bank)) {
      try {
        trees.put(
            file,
            isBank(file)
                ? inlined(yaml.parse(file, names.apply(file)), file)
                : new Node.Scalar("", Place.NOWHERE));
      } catch (InputException e) {
        unreadable.put(file, e.diagnostics());
      }
    }
    // Only now is it known which YAML files are reference automata.
    unreadable.keySet().removeIf(file -> !isBank(file));
    unreadable
        .values()
        .forEach(
            faults ->
                faults.forEach(
                    fault ->
                        yaml.findings()
                            .add(
                                Diagnostic.error(Course.UNREADABLE_BANK, fault.message())
                                    .at(fault.place()))));
    trees.keySet().removeIf(file -> !isBank(file));
    return List.copyOf(trees.values());
  }

  private boolean isBank(Path file) {
    return !notBanks.contains(file.toAbsolutePath().normalize());
  }

  private static List<Path> yamlFilesIn(Path folder) throws IOException {
    List<Path> files = new ArrayList<>();
    try (Stream<Path> listing = Files.list(folder)) {
      for (Path entry : listing.sorted(Comparator.comparing(Path::toString)).toList()) {
        String name = String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
        if (name.startsWith(".") || name.startsWith("~")) {
          continue;
        } else if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
          files.addAll(yamlFilesIn(entry));
        } else if (name.endsWith(".yaml") || name.endsWith(".yml")) {
          files.add(entry);
        }
      }
    }
    return files;
  }

  /** The tree with each {@code file}, which is relative to {@code owner}, read in. */
  Node inlined(Node node, Path owner) {
    if (node instanceof Node.Sequence sequence) {
      return new Node.Sequence(
          sequence.items().stream().map(item -> inlined(item, owner)).toList(), node.place());
    }
    return node instanceof Node.Mapping mapping
        ? new Node.Mapping(
            mapping.entries().stream().map(entry -> inlined(entry, owner)).toList(), node.place())
        : node;
  }

  private Node.Entry inlined(Node.Entry entry, Path owner) {
    String key = Node.Mapping.folded(entry.key());
    if (!key.equals("file")) {
      // An automaton may have a state called "file".
      return key.equals("transitions")
          ? entry
          : new Node.Entry(entry.key(), inlined(entry.value(), owner), entry.place());
    }
    try {
      Path file = owner.resolveSibling(entry.value().asText("'file'").replace('\\', '/'));
      exclude(file);
      String name = names.apply(file);
      return new Node.Entry(
          "content",
          new Node.Scalar(yaml.text(file, name), Place.NOWHERE.inFile(name)),
          entry.place());
    } catch (InputException e) {
      Diagnostic fault = e.diagnostics().get(0);
      yaml.findings()
          .add(
              Diagnostic.error(
                      fault.code(), fault.place().line() == 0 ? fault.toString() : fault.message())
                  .at(entry.value().place()));
    } catch (InvalidPathException e) {
      yaml.findings()
          .add(
              Diagnostic.error("bad-path", "This cannot be the name of a file. Check its spelling.")
                  .at(entry.value().place()));
    }
    return entry;
  }
}
