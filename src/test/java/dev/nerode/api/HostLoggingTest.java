package dev.nerode.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Main;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

/** Logging is set up once in a process, so each test starts its own. */
class HostLoggingTest {
  /** A program with logging of its own, which says whether Nerode left it alone. */
  static final class Host {
    private static final Logger OWN = Logger.getLogger("course.server");
    private static final Logger HIBERNATE = Logger.getLogger("org.hibernate.validator");

    public static void main(String[] args) {
      OWN.setLevel(Level.FINE);
      OWN.addHandler(new StreamHandler());
      HIBERNATE.setLevel(Level.WARNING);
      List<Object> before = logging();
      Nerode.builtIn().grade("even-0", "1*".getBytes(StandardCharsets.UTF_8));
      System.out.print(logging().equals(before) ? "unchanged" : before + " became " + logging());
    }

    private static List<Object> logging() {
      List<Object> state = new ArrayList<>();
      for (Logger logger : List.of(Logger.getLogger(""), OWN, HIBERNATE)) {
        state.add(logger.getLevel());
        state.add(logger.getFilter());
        state.add(List.of(logger.getHandlers()));
      }
      System.getProperties().stringPropertyNames().stream()
          .filter(name -> name.contains("log"))
          .sorted()
          .forEach(name -> state.add(name + "=" + System.getProperty(name)));
      return state;
    }
  }

  @Test
  void theApiLeavesItsHostsLoggingAlone() throws Exception {
    assertThat(allOutputOf(Host.class.getName())).isEqualTo("unchanged");
  }

  @Test
  void theCommandLineLogsNothing() throws Exception {
    assertThat(allOutputOf(Main.class.getName(), "bank", "show", "even-0"))
        .startsWith("even-0: ")
        .doesNotContain("Hibernate");
  }

  private static String allOutputOf(String... program) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path")));
    command.addAll(List.of(program));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process java = builder.start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as(output).isZero();
    return output;
  }
}
