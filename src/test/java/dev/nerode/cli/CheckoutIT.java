package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.cli.Cli.Outcome;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * When the launcher of a checkout builds. A script that copies the real jar stands in for Maven.
 */
@DisabledOnOs(OS.WINDOWS)
class CheckoutIT {
  private static final String BUILDING = "Building Nerode. This takes a minute, once.\n";

  private Shell shell;

  @BeforeEach
  void checkOut(@TempDir Path folder) {
    shell =
        new Shell(folder)
            .variable("PROJECT", Path.of("").toAbsolutePath())
            .variable("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    shell.quietly(
        """
        mkdir -p bin 'my clone/src/main' 'my clone/exercises'
        cat >bin/mvn <<'END'
        #!/bin/sh
        echo build >>../builds
        echo "Maven's chatter"
        [ ! -f ../slow ] || sleep 2
        echo half a jar >target/nerode.jar
        [ ! -f ../broken ] && cp "$PROJECT/target/nerode.jar" target/
        END
        chmod +x bin/mvn
        cd 'my clone'
        cp -p "$PROJECT/nerode" .
        echo one >exercises/a.yaml
        touch pom.xml
        """);
  }

  /** What the launcher says on standard error, after some other commands. */
  private String messagesAfter(String commands) {
    Outcome outcome = shell.run(commands + "\n'my clone/nerode' --version");
    assertThat(outcome.out()).matches("Nerode [0-9.]+\n");
    return outcome.err();
  }

  @Test
  void buildsOnlyWhenTheSourcesDiffer() {
    assertThat(messagesAfter("")).isEqualTo(BUILDING);
    assertThat(messagesAfter("")).isEmpty();
    assertThat(messagesAfter("touch -t 209901010000 'my clone/pom.xml'")).isEmpty();
    assertThat(messagesAfter("echo two >'my clone/exercises/a.yaml'")).isEqualTo(BUILDING);
    assertThat(messagesAfter("rm 'my clone/exercises/a.yaml'")).isEqualTo(BUILDING);
  }

  @Test
  void aFailedBuildShowsMavensMessagesAndItsJarIsNotTrusted() {
    Outcome failed = shell.run("touch broken; 'my clone/nerode' --version");
    assertThat(failed)
        .isEqualTo(
            new Outcome(
                2, "", BUILDING + "error: The build failed. Maven says:\nMaven's chatter\n"));
    assertThat(messagesAfter("rm broken")).isEqualTo(BUILDING);
  }

  @Test
  void runsThatStartTogetherShareOneBuild() {
    Outcome outcome =
        shell.run("touch slow; for run in 1 2 3; do 'my clone/nerode' --version & done; wait");
    assertThat(outcome.out()).matches("(Nerode [0-9.]+\n){3}");
    assertThat(shell.quietly("cat builds")).isEqualTo("build\n");
  }
}
