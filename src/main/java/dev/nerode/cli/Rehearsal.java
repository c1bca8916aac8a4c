package dev.nerode.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs the usual commands once, on a sample course in {@code ./rehearsal}, while the launcher has
 * Java record the classes that they load.
 */
final class Rehearsal {
  private static final List<String> CALLS =
      List.of(
          "--help",
          "convert regex:(0|1)*1101 --to min-dfa --steps -o class/a/contains-1101.jff",
          "convert regex:(0|1)*1101(0|1)* --to min-dfa -o class/b/contains-1101.yaml",
          "compare class/a/contains-1101.jff class/b/contains-1101.yaml",
          "info class/a/contains-1101.jff --format json",
          "check class/a/contains-1101.jff",
          "grade class");

  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Console system = Console.system();
    Console console =
        new Console(
            system.in(),
            system.out(),
            system.err(),
            Files.createDirectory(Path.of("rehearsal")),
            Map.of(),
            false,
            true);
    Files.createDirectories(console.resolve("class/a"));
    Files.createDirectories(console.resolve("class/b"));
    CALLS.forEach(call -> Main.run(call.split(" "), console));
  }
}
