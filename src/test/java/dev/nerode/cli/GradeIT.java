package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a real process shows: signals, locales and time zones. */
@DisabledOnOs(OS.WINDOWS)
class GradeIT {
  private static final String GRADE =
      "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 $FLAGS -jar \"$PROJECT/target/nerode.jar\""
          + " grade ";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void copyTheSampleCourse() {
    shell =
        new Shell(folder)
            .variable("PROJECT", Path.of("").toAbsolutePath())
            .variable("LC_ALL", "C.UTF-8");
    shell.quietly(
        "cp -R \"$PROJECT/exercises\" \"$PROJECT/submissions-sample\""
            + " \"$PROJECT/grading-config.yaml\" .");
  }

  @Test
  void threadsLocaleAndTimeZoneChangeNoByte() {
    new Cli(folder)
        .file(
            "roster.csv",
            "ID,Name,Submitted\n"
                + "sample-ben,İlkay Sample,2026-03-03 00:30\n"
                + "sample-ada,Ida Sample,2026-03-02 23:30\n")
        .file("sheet.csv", "ID,Homework\nsample-ben,\nsample-ada,\n");
    shell.quietly(
        "printf 'roster: roster.csv\\n"
            + "time-zone: Europe/Paris\\n"
            + "deadline: 2026-03-02\\n"
            + "late-penalty: 15%%\\n"
            + "' >>grading-config.yaml");
    String grade = GRADE + "submissions-sample --gradebook sheet.csv --column Homework";
    String first =
        shell
            .variable("FLAGS", "-Duser.language=en -Duser.timezone=UTC")
            .quietly(grade + " --threads 1; mv grades first");
    String second =
        shell
            .variable(
                "FLAGS",
                "-Duser.language=tr -Duser.country=TR -Duser.language.format=ar"
                    + " -Duser.timezone=Pacific/Kiritimati -Dfile.encoding=ISO-8859-9")
            .quietly(grade + " --threads 2");
    assertThat(second).isEqualTo(first);
    assertThat(shell.quietly("diff -r first grades")).isEmpty();
    assertThat(folder.resolve("grades/results.json"))
        .content(StandardCharsets.UTF_8)
        .contains("İlkay", "\"percent\": 15");
  }

  @Test
  void anInterruptedRunLeavesTheEarlierResultsWhole() {
    shell.quietly(GRADE + "submissions-sample; cp -R grades before");
    Cli slowClass = new Cli(folder);
    IntStream.range(0, 2_000)
        .forEach(i -> slowClass.file("slow/s" + i + "/contains-1101.regex", "(0|1)*1(0|1){40}"));
    Cli.Outcome outcome =
        shell.run(
            GRADE
                + """
                slow --threads 1 &
                until ls -A grades | grep -q unfinished || ! kill -0 $!; do sleep 0.1; done
                sleep 0.3
                kill $!
                wait $!
                """);
    assertThat(outcome.exitCode()).isEqualTo(143);
    assertThat(outcome.err())
        .isEqualTo("error: The run was interrupted. Earlier results in grades are as they were.\n");
    assertThat(shell.quietly("diff -r before grades")).isEmpty();
  }

  @Test
  void aFileThatTheShellAppendsToKeepsItsLines() {
    shell.quietly(
        "echo mine >log; echo 'A: a' >a.rules; "
            + GRADE.replaceFirst("grade $", "lex a.rules --table /dev/stdout >>log"));

    assertThat(new Cli(folder).read("log")).startsWith("mine\n").hasSizeGreaterThan(10);
  }
}
