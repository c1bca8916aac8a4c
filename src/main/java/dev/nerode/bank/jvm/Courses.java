package dev.nerode.bank.jvm;

import dev.nerode.bank.ConfigSpec;
import dev.nerode.bank.Course;
import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.jvm.InputFiles;
import dev.nerode.syntax.tree.Node;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Loads a course, or throws an {@code InputException} with every fault that it finds. */
public final class Courses {
  private static final String BUILT_IN = "/dev/nerode/bank/exercises";

  private Courses() {}

  /** The built-in bank, with the default settings. */
  public static Course builtIn() {
    return openBuiltIn().whole();
  }

  /** The course of a config file, which messages call {@code name}. */
  public static Course load(Path configFile, String name) {
    return open(configFile, name).whole();
  }

  /** Parses the built-in bank, and reads no exercise yet. */
  public static CourseFiles openBuiltIn() {
    YamlFiles yaml = new YamlFiles();
    ConfigSpec config = ConfigSpec.read(new Node.Scalar("", Place.NOWHERE), yaml.findings());
    return new CourseFiles(config, builtInBank(yaml), yaml);
  }

  /** Parses a config and its bank, and reads no exercise yet. */
  public static CourseFiles open(Path configFile, String name) {
    YamlFiles yaml = new YamlFiles();
    Path folder = configFile.toAbsolutePath().resolveSibling("");
    BankFiles files =
        new BankFiles(
            yaml,
            file ->
                file.startsWith(folder) || !file.isAbsolute()
                    ? Path.of(name)
                        .resolveSibling(folder.relativize(file.toAbsolutePath()))
                        .normalize()
                        .toString()
                    : file.toString());
    files.exclude(configFile);
    ConfigSpec config = ConfigSpec.read(yaml.parse(configFile, name), yaml.findings());
    Node bank = config.bank();
    if (bank == null) {
      return new CourseFiles(config, builtInBank(yaml), yaml);
    } else if (bank instanceof Node.Scalar path) {
      return new CourseFiles(config, bankAt(path, folder, files, yaml), yaml);
    }
    return new CourseFiles(config, List.of(files.inlined(bank, configFile.toAbsolutePath())), yaml);
  }

  private static List<Node> bankAt(Node.Scalar path, Path folder, BankFiles files, YamlFiles yaml) {
    String cause;
    try {
      Path bank = folder.resolve(path.text().replace('\\', '/'));
      List<Node> trees = Files.exists(bank) ? files.read(bank) : List.of();
      if (!trees.isEmpty()
          || yaml.findings().stream()
              .anyMatch(finding -> finding.code().equals(Course.UNREADABLE_BANK))) {
        return trees;
      }
      cause = Files.exists(bank) ? "it holds no .yaml file" : "there is no such file or folder";
    } catch (IOException e) {
      cause = InputFiles.cause(e);
    } catch (InvalidPathException e) {
      cause = "that is not a path";
    }
    yaml.findings()
        .add(
            Diagnostic.error(
                    Course.UNREADABLE_BANK,
                    "The bank '"
                        + path.text()
                        + "' cannot be read: "
                        + cause
                        + ". Give its path from the config's folder, or leave 'bank' out for the"
                        + " built-in one.")
                .at(path.place()));
    return List.of();
  }

  private static List<Node> builtInBank(YamlFiles yaml) {
    BankFiles files = new BankFiles(yaml, file -> "built-in " + file.getFileName());
    URL url = Objects.requireNonNull(Courses.class.getResource(BUILT_IN));
    try {
      if (!(url.openConnection() instanceof JarURLConnection jar)) {
        return files.read(Path.of(url.toURI()));
      }
      try (FileSystem contents = FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
        return files.read(contents.getPath(BUILT_IN));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("The built-in bank cannot be opened.", e);
    }
  }
}
