package dev.nerode.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** A scratch folder that stands for a platform's container, with this JVM as its Java. */
final class Container {
  /** What a command printed on both streams, and its exit code. */
  record Run(int exitCode, String log) {}

  private final Path root;
  private final Path stubs;

  Container(Path scratch) throws IOException {
    root = Files.createDirectories(scratch.resolve("a container"));
    stubs = Files.createDirectories(scratch.resolve("stubs"));
    // No test may install anything.
    stub("apt-get", "echo apt-get \"$@\"");
  }

  Path root() {
    return root;
  }

  /** Unpacks a zip, with the modes that it gives its files. */
  void unpack(Path zipFile, String folder) throws IOException {
    try (ZipFile zip = ZipFile.builder().setPath(zipFile).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        Path file = root.resolve(folder).resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.write(file, zip.getInputStream(entry).readAllBytes());
        if ((entry.getUnixMode() & 0100) != 0) {
          makeExecutable(file);
        }
      }
    }
  }

  /** Puts a shell script in the place of a program. */
  void stub(String program, String script) throws IOException {
    makeExecutable(Files.writeString(stubs.resolve(program), "#!/bin/sh\n" + script + "\n"));
  }

  /** Runs a shell command in the root, with no locale. */
  Run run(String command) throws IOException, InterruptedException {
    Path log = stubs.resolveSibling("log");
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", command)
            .directory(root.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    shell.environment().clear();
    Path java = Path.of(System.getProperty("java.home"), "bin");
    shell.environment().put("PATH", stubs + ":" + java + ":" + System.getenv("PATH"));
    Process process = shell.start();
    try {
      assertThat(process.waitFor(2, TimeUnit.MINUTES)).as("the command ends").isTrue();
      return new Run(process.exitValue(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
  }

  private static void makeExecutable(Path file) throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-xr-x"));
  }
}
