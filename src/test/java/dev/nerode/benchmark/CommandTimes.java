package dev.nerode.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole commands through the launcher, in "JVMs": multiples of the time of a Java program
 * that does nothing. That program runs before each command, so that both meet the same load.
 */
final class CommandTimes {
  private static final Path SCRATCH = Path.of("target/benchmark").toAbsolutePath();
  private static final String LAUNCHER = Path.of("nerode").toAbsolutePath().toString();
  private static final int EMPTY_RUNS = 3;
  private static final int SECONDS_FOR_CACHE = 120;

  /** A command in the folder of a generated class, with the JVM's options and its exit code. */
  private record Case(
      String name,
      int students,
      int exercises,
      String options,
      int runs,
      int exitCode,
      String command) {}

  private static final List<Case> CASES =
      List.of(
          new Case("compare", 25, 26, "", 21, 1, "compare wrong.jff bank/q1.jff"),
          new Case("check", 25, 26, "", 21, 1, "check wrong.jff --exercise q1"),
          new Case("grade 650", 25, 26, "", 7, 0, "grade submissions"),
          new Case("grade 6,500 in 256 MB", 250, 26, "-Xmx256m", 3, 0, "grade submissions"),
          new Case("grade 100,000 in 512 MB", 10_000, 10, "-Xmx512m", 1, 0, "grade submissions"));

  /** The program that does nothing. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] args) {}
  }

  private CommandTimes() {}

  /** A heading, and a row for each case whose name, with "command" before it, is wanted. */
  static List<List<String>> table(Pattern wanted) throws IOException, InterruptedException {
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Command", "Runs", "Median ms", "Empty JVM ms", "JVMs")));
    for (Case timed : CASES) {
      if (wanted.matcher("command " + timed.name()).find()) {
        System.out.println("# Command: " + timed.name());
        rows.add(row(timed));
      }
    }
    return rows;
  }

  private static List<String> row(Case timed) throws IOException, InterruptedException {
    Path folder = SCRATCH.resolve(timed.students() + "x" + timed.exercises());
    GeneratedClass.write(folder, timed.students(), timed.exercises());
    awaitClassArchive();
    ProcessBuilder command = nerode(timed.command()).directory(folder.toFile());
    if (!timed.options().isEmpty()) {
      command.environment().put("JAVA_TOOL_OPTIONS", timed.options());
    }
    ProcessBuilder empty =
        new ProcessBuilder(
            System.getProperty("java.home") + "/bin/java",
            "-cp",
            "target/test-classes",
            Empty.class.getName());
    List<Double> times = new ArrayList<>();
    List<Double> emptyTimes = new ArrayList<>();
    for (int run = 0; run < timed.runs(); run++) {
      for (int i = 0; i < EMPTY_RUNS; i++) {
        emptyTimes.add(millis(empty, 0));
      }
      times.add(millis(command, timed.exitCode()));
    }
    return Stream.concat(
            Stream.of(timed.name(), Integer.toString(timed.runs())),
            Stream.of(median(times), median(emptyTimes), median(times) / median(emptyTimes))
                .map(Benchmarks::decimal))
        .toList();
  }

  private static ProcessBuilder nerode(String arguments) {
    ProcessBuilder nerode = new ProcessBuilder(LAUNCHER);
    nerode.command().addAll(List.of(arguments.split(" ")));
    nerode.environment().put("JAVA_HOME", System.getProperty("java.home"));
    nerode.environment().put("XDG_CACHE_HOME", SCRATCH.toString());
    return nerode;
  }

  /** The launcher's first run starts recording classes, which would compete for the cores. */
  private static void awaitClassArchive() throws IOException, InterruptedException {
    millis(nerode("--version"), 0);
    for (int second = 0; second < SECONDS_FOR_CACHE; second++) {
      Thread.sleep(1_000);
      try (Stream<Path> folders = Files.list(SCRATCH.resolve("nerode"))) {
        if (folders.allMatch(folder -> Files.exists(folder.resolve("classes.jsa")))) {
          return;
        }
      }
    }
    throw new IllegalStateException("The launcher made no class archive under " + SCRATCH);
  }

  private static double millis(ProcessBuilder command, int exitCode)
      throws IOException, InterruptedException {
    Path log = SCRATCH.resolve("output.txt");
    command.redirectErrorStream(true).redirectOutput(log.toFile());
    long start = System.nanoTime();
    int actual = command.start().waitFor();
    long end = System.nanoTime();
    if (actual != exitCode) {
      throw new IllegalStateException(
          command.command() + " exited with " + actual + ": " + Files.readString(log));
    }
    return (end - start) / 1e6;
  }

  private static double median(List<Double> times) {
    return times.stream().sorted().toList().get(times.size() / 2);
  }
}
