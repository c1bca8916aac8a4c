package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The archive, unpacked read-only in a path with spaces, and run through a link under a C locale.
 */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String VERSION = System.getProperty("nerode.version");
  private static final String COMPARE = "nerode compare 'regex:a*' 'regex:a*a*'\n";
  private static final String EQUIVALENT = "Equivalent: both accept the same words.\n";

  @TempDir static Path installed;

  private static Path home;

  private Path folder;
  private Shell shell;

  @BeforeAll
  static void unpack() {
    home = installed.resolve("My Tools/nerode-" + VERSION);
    new Shell(installed)
        .variable("ARCHIVE", Path.of("target/nerode-" + VERSION + ".zip").toAbsolutePath())
        .quietly(
            """
            unzip -q "$ARCHIVE" -d 'My Tools'
            chmod -R a-w 'My Tools'
            mkdir bin
            ln -s ../"$(echo 'My Tools'/*/nerode)" bin/nerode
            touch unpacked
            """);
  }

  /** Permissions do not stop root, so look for writes as well. */
  @AfterAll
  static void nothingWasWrittenThere() {
    assertThat(
            new Shell(installed)
                .quietly("find 'My Tools' -newer unpacked; chmod -R u+w 'My Tools'"))
        .isEmpty();
  }

  @BeforeEach
  void openShell(@TempDir Path scratch) {
    folder = scratch;
    shell =
        new Shell(folder)
            .variable("PATH", installed.resolve("bin") + ":" + System.getenv("PATH"))
            .variable("NERODE", home)
            .variable("LC_ALL", "C");
  }

  /** This JDK, and those of later versions that are installed beside it. */
  static Stream<Path> jdks() throws IOException {
    Path own = Path.of(System.getProperty("java.home"));
    List<Path> jdks = new ArrayList<>(List.of(own));
    try (Stream<Path> siblings = Files.list(own.getParent())) {
      for (Path release :
          siblings.map(jdk -> jdk.resolve("release")).filter(Files::isRegularFile).toList()) {
        Matcher version =
            Pattern.compile("JAVA_VERSION=\"(\\d+)").matcher(Files.readString(release));
        if (version.find() && Integer.parseInt(version.group(1)) > Runtime.version().feature()) {
          jdks.add(release.getParent().toRealPath());
        }
      }
    }
    return jdks.stream().distinct();
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void runsACourseWithNoWarning(Path jdk) {
    shell.variable("JAVA_HOME", jdk);
    assertThat(shell.quietly("nerode --version")).isEqualTo("Nerode " + VERSION + "\n");
    assertThat(
            shell.quietly(
                "nerode init 'my course'; cd 'my course'; nerode grade submissions-sample"
                    + " --overrides overrides.yaml"))
        .contains("Graded 2 students");
    assertThat(shell.quietly("cd 'my course'; nerode check submissions-sample/sample-ada"))
        .contains("3 of 3");
    shell.quietly("cd 'my course'; nerode publish --out site");
    assertThat(folder.resolve("my course/site/index.html")).content().contains("ends-with-01");
    assertThat(
            shell.quietly("nerode check 'regex:(0|1)*11' --exercise contains-1101 || [ $? = 1 ]"))
        .contains("1101");
  }

  @ParameterizedTest
  @MethodSource("jdks")
  void runsThatStartTogetherRecordOneClassArchiveWhichLaterRunsUse(Path jdk) {
    shell.variable("JAVA_HOME", jdk).variable("XDG_CACHE_HOME", folder.resolve("my cache"));
    assertThat(shell.quietly("for run in 1 2 3; do " + COMPARE.strip() + " & done; wait"))
        .isEqualTo(EQUIVALENT.repeat(3));
    shell.quietly(
        """
        for second in $(seq 60); do
          [ "$(ls 'my cache'/nerode/*/ 2>/dev/null)" != classes.jsa ] || exit 0
          sleep 1
        done
        exit 1
        """);
    assertThat(shell.quietly(COMPARE)).isEqualTo(EQUIVALENT);
    shell.run("_JAVA_OPTIONS=-Xlog:class+load:classes.log nerode bank list");
    assertThat(folder.resolve("classes.log"))
        .content()
        .contains("java.util.logging.LogManager source: shared objects file");

    String damage =
        "for archive in 'my cache'/nerode/*/*; do rm -f \"$archive\"; seq 9999 >\"$archive\";"
            + " done\n";
    assertThat(shell.quietly(damage + COMPARE)).isEqualTo(EQUIVALENT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "xx_XX.UTF-8"})
  void opensAFileWithAccentsInItsNameWhateverTheLocale(String locale) {
    assertThat(
            shell
                .variable("LC_ALL", locale)
                .quietly("echo 'a*' >'Zoë.regex'; nerode info Zoë.regex; rm Zoë.regex"))
        .startsWith("Zoë.regex\n")
        .contains("ε");
  }

  @Test
  void honoursTheUsersHeapAndCollector() {
    shell.variable("JAVA_TOOL_OPTIONS", "-Xmx64m -XX:+UseParallelGC -XX:+PrintCommandLineFlags");
    Outcome outcome = shell.run(COMPARE);
    assertThat(outcome.out()).isEqualTo(EQUIVALENT);
    assertThat(outcome.err()).contains("-XX:MaxHeapSize=" + (64 << 20));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_402-b06", "11.0.22+7"})
  void anOldJavaIsNamedAsTheCause(String version) {
    Outcome outcome =
        shell
            .variable("JAVA_HOME", folder)
            .variable("OLD", "openjdk full version \"" + version + "\"")
            .run(
                "mkdir bin; printf '#!/bin/sh\\n"
                    + "echo $OLD >&2\\n"
                    + "' >bin/java; chmod +x bin/java; nerode --version");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).contains("needs Java 17 or later", version);
  }

  @Test
  void aWrongJavaHomeIsNamedAsTheCause() {
    Outcome outcome = shell.variable("JAVA_HOME", folder).run("nerode --version");
    assertThat(outcome.exitCode()).isEqualTo(2);
    assertThat(outcome.err()).startsWith("error: Java was not found in JAVA_HOME");
  }

  @Test
  void bashCompletesCommandsAndOptions() {
    assertThat(
            shell.quietly(
                """
                bash <<'END'
                . "$NERODE/completion.bash"
                compopt() { :; } # The real one only works at a prompt.
                complete_line() {
                  COMP_LINE="$*" COMP_WORDS=("$@") COMP_CWORD=$(($# - 1))
                  _complete_nerode
                  echo "${COMPREPLY[@]}"
                }
                complete_line nerode comp
                complete_line nerode compare --alph
                END
                """))
        .isEqualTo("compare\n--alphabet\n");
  }

  @Test
  void holdsTheWindowsLauncherAndTheLibrariesLicences() {
    assertThat(home.resolve("nerode.cmd"))
        .content()
        .startsWith("@echo off\r\n")
        .contains("lib\\nerode.jar");
    assertThat(home.resolve("licences/libraries.txt"))
        .content()
        .contains("picocli", "EPL-2.0")
        .doesNotContain("junit");
    assertThat(home.resolve("licences/commons-compress/META-INF/LICENSE.txt"))
        .content()
        .contains("Apache License");
  }
}
