package dev.nerode.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  private OutputFolder open(Path path) {
    return OutputFolder.open(
        new Destination(path, "out", new Inputs(), message -> {}), Author.GRADE);
  }

  private Map<String, String> contents() throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    contents.remove(Ledger.FILE);
    return contents;
  }

  @BeforeEach
  void earlierRun() throws IOException {
    try (OutputFolder out = open(folder)) {
      out.write("results.json", writer -> writer.write("old"));
      out.write("feedback/1.txt", writer -> writer.write("old"));
      out.commit();
    }
    Files.writeString(folder.resolve("notes.txt"), "mine");
  }

  @Test
  void aCommitReplacesOurFilesAndLeavesOthers() throws IOException {
    try (OutputFolder out = open(folder)) {
      out.write("results.json", writer -> writer.write("new"));
      out.write("feedback/2.txt", writer -> writer.write("new"));
      assertThat(folder.resolve("results.json")).hasContent("old");
      out.commit();
    }
    assertThat(contents())
        .isEqualTo(Map.of("results.json", "new", "feedback/2.txt", "new", "notes.txt", "mine"));
  }

  @Test
  void aFailureMidwayLeavesTheEarlierResults() throws IOException {
    Map<String, String> before = contents();
    try (OutputFolder out = open(folder)) {
      out.write("feedback/1.txt", writer -> writer.write("new"));
      assertThatThrownBy(
              () ->
                  out.write(
                      "results.json",
                      writer -> {
                        throw new IOException("No space left on device");
                      }))
          .isInstanceOf(InputException.class)
          .hasMessageContainingAll(
              "out:", "no space left on device", "Earlier results are as they were");
    }
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aLinkInTheFolderIsReplacedNotFollowed(@TempDir Path elsewhere) throws IOException {
    Files.writeString(elsewhere.resolve("keep.txt"), "kept");
    Disk.remove(folder.resolve("feedback"));
    Files.createSymbolicLink(folder.resolve("feedback"), elsewhere);
    try (OutputFolder out = open(folder)) {
      out.write("feedback/keep.txt", writer -> writer.write("new"));
      out.commit();
    }
    assertThat(elsewhere.resolve("keep.txt")).hasContent("kept");
    assertThat(folder.resolve("feedback/keep.txt")).hasContent("new");
  }

  @Test
  void whatAKilledRunLeftIsClearedAway() throws IOException {
    Map<String, String> before = contents();
    Files.writeString(
        Files.createDirectory(folder.resolve(".nerode-unfinished-999999999999")).resolve("half"),
        "");
    open(folder).close();
    assertThat(contents()).isEqualTo(before);
  }

  @Test
  void aPlaceThatCannotBeAFolderIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> open(folder.resolve("notes.txt")))
        .hasMessageContainingAll("a file is in the way", "--out");
  }
}
