package dev.nerode.benchmark;

import dev.nerode.report.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/**
 * Runs the benchmarks whose names match a regular expression, and prints a table of each kind. A
 * JMH method is named for its task and then its contender, as in {@code minimiseBrics}.
 */
public final class Benchmarks {
  private static final Pattern CONTENDER = Pattern.compile("Nerode|AutomataLib|Brics");

  private Benchmarks() {}

  /** Takes the regular expression. */
  public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
    List<List<String>> algorithms = algorithms(args[0]);
    List<List<String>> commands = CommandTimes.table(Pattern.compile(args[0]));
    print(algorithms, 2);
    print(commands, 1);
    for (String answers :
        Stream.of("grammars", "proofs").filter(Pattern.compile(args[0]).asPredicate()).toList()) {
      List<String> command =
          List.of(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-Xmx256m",
              "-XX:+UseSerialGC",
              "-cp",
              System.getProperty("java.class.path"),
              AnswerTimes.class.getName(),
              answers);
      if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
        throw new IllegalStateException("The benchmark of " + answers + " failed.");
      }
    }
  }

  private static void print(List<List<String>> table, int textColumns) {
    if (table.size() > 1) {
      System.out.print(
          "\n" + Output.captured(out -> out.table("", table, column -> column >= textColumns)));
    }
  }

  private static List<List<String>> algorithms(String wanted) throws RunnerException {
    Map<String, Map<String, RunResult>> tasks = new TreeMap<>();
    for (RunResult result : measure(wanted)) {
      BenchmarkParams params = result.getParams();
      String method = params.getBenchmark().replaceAll(".*\\.", "");
      Matcher contender = CONTENDER.matcher(method);
      if (!contender.find()) {
        throw new IllegalStateException(method + " names no contender.");
      }
      String task =
          method.substring(0, contender.start())
              + params.getParamsKeys().stream()
                  .map(key -> " " + params.getParam(key))
                  .collect(Collectors.joining());
      tasks.computeIfAbsent(task, key -> new TreeMap<>()).put(contender.group(), result);
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("Task", "Contender", "Median ms", "Times Nerode's")));
    tasks.forEach(
        (task, contenders) ->
            contenders.forEach(
                (name, result) ->
                    rows.add(
                        List.of(
                            task,
                            name,
                            decimal(median(result)),
                            contenders.containsKey("Nerode")
                                ? decimal(median(result) / median(contenders.get("Nerode")))
                                : ""))));
    return rows;
  }

  private static Collection<RunResult> measure(String wanted) throws RunnerException {
    try {
      return new Runner(
              new OptionsBuilder()
                  .include(wanted)
                  .mode(Mode.AverageTime)
                  .timeUnit(TimeUnit.MILLISECONDS)
                  .forks(2)
                  .warmupIterations(2)
                  .warmupTime(TimeValue.seconds(1))
                  .measurementIterations(3)
                  .measurementTime(TimeValue.seconds(1))
                  .jvmArgs("-XX:+UseSerialGC", "-Xms1g", "-Xmx1g")
                  .shouldFailOnError(true)
                  .build())
          .run();
    } catch (NoBenchmarksException e) {
      return List.of();
    }
  }

  private static double median(RunResult result) {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  static String decimal(double number) {
    return String.format(Locale.ROOT, "%,.2f", number);
  }
}
