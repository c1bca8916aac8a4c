package dev.nerode.submission.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Severity;
import dev.nerode.submission.Fixtures;
import dev.nerode.submission.SubmittedFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZipsAndLinksTest {
  private static final byte[] ANSWER = Fixtures.zip(Fixtures.named("q1.jff"));

  @TempDir Path folder;

  @Test
  void readsAZipInAZipInAWrappedDownload() throws IOException {
    byte[] inner = Fixtures.zip(Fixtures.files("hw/inner.ZIP", ANSWER));
    byte[] download = Fixtures.zip(Fixtures.files("ann.zip", inner, "bob_q2.zip", ANSWER));
    Fixtures.write(
        folder, Fixtures.files("outer.zip", Fixtures.zip(Fixtures.files("d.zip", download))));
    try (Download opened =
        Download.open(folder.resolve("outer.zip"), Fixtures.options("q1", "q2"))) {
      assertThat(Fixtures.listing(opened))
          .containsExactly("ann: [hw/inner.ZIP/q1.jff]", "bob: [bob_q2.zip/q1.jff]");
      SubmittedFile file = opened.submissions().get(0).files().get(0);
      assertThat(file.path()).isEqualTo("d.zip/ann.zip/hw/inner.ZIP/q1.jff");
      assertThat(Fixtures.text(file)).isEqualTo("q1.jff");
    }
  }

  @Test
  void readsAgainAZipThatWasDroppedToMakeRoom() throws IOException {
    // What follows a zip's table of contents is limited, but what precedes its files is not.
    byte[] padded = new byte[(20 << 20) + ANSWER.length];
    System.arraycopy(ANSWER, 0, padded, 20 << 20, ANSWER.length);
    Path zip =
        Files.write(
            folder.resolve("d.zip"),
            Fixtures.zip(Fixtures.files("a.zip", padded, "b.zip", padded)));
    try (Download download = Download.open(zip, Fixtures.options("q1"))) {
      assertThat(download.submissions())
          .map(it -> Fixtures.text(it.files().get(0)))
          .containsExactly("q1.jff", "q1.jff");
    }
  }

  @Test
  void aZipCutShortCostsOnlyItsOwnStudent() {
    assertThat(faultOf("a.zip", Arrays.copyOf(ANSWER, ANSWER.length - 30))).contains("damaged");
  }

  @Test
  void namesAnArchiveOfAnotherKind() {
    assertThat(faultOf("a.tar.gz", new byte[] {31, -117})).contains("Only zip archives");
  }

  @Test
  void stopsAtZipsNestedTooDeep() {
    byte[] zip = ANSWER;
    for (int i = 0; i < 3; i++) {
      zip = Fixtures.zip(Fixtures.files("z.zip", zip));
    }
    assertThat(faultOf("a.zip", zip)).startsWith("ann/a.zip/z.zip/z.zip/z.zip: ").contains("three");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300})
  void stopsAtTooManyFiles(int nameLength) {
    String[] names = new String[10_001];
    Arrays.setAll(names, i -> i + "x".repeat(nameLength));
    assertThat(faultOf("a.zip", Fixtures.zip(Fixtures.named(names)))).contains("10,000 files");
  }

  @Test
  void stopsAtTooManyInflatedBytes() {
    String[] names = new String[65];
    Arrays.setAll(names, i -> "q1 (" + i + ").jff");
    byte[] zip = declaringSize(Fixtures.zip(Fixtures.named(names)), 4 << 20);
    assertThat(faultOf("a.zip", zip)).contains("more than 256 MB");
  }

  @Test
  void doesNotInflateAnOversizedFile() {
    assertThat(refusalIn(declaringSize(ANSWER, 400 << 20))).contains("unpacks to 400 MB");
  }

  @Test
  void aFileLongerThanItsZipSaysIsNotReadInPart() {
    assertThat(refusalIn(declaringSize(ANSWER, 3))).contains("damaged");
  }

  @Test
  void namesAPassword() {
    byte[] zip = ANSWER.clone();
    zip[tableEntries(zip).get(0) + 8] |= 1;
    assertThat(refusalIn(zip)).contains("password");
  }

  @Test
  void refusesANameThatLeadsOutOfTheZip() {
    assertThat(refusalIn(Fixtures.zip(Fixtures.named("../bob/q1.jff")))).contains("leads out");
  }

  @Test
  void followsNoLinkInAZip() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
      ZipArchiveEntry link = new ZipArchiveEntry("q1.jff");
      link.setUnixMode(0120777);
      zip.putArchiveEntry(link);
      zip.closeArchiveEntry();
    }
    assertThat(refusalIn(bytes.toByteArray())).contains("symbolic link");
  }

  @Test
  @org.junit.jupiter.api.condition.DisabledOnOs(org.junit.jupiter.api.condition.OS.WINDOWS)
  void followsNoLinkOnDisk() throws IOException {
    Fixtures.write(folder, Fixtures.named("ann/q1.jff", "bob/"));
    Files.createSymbolicLink(folder.resolve("bob/q1.jff"), folder.resolve("ann/q1.jff"));
    Files.createSymbolicLink(folder.resolve("cy"), folder.resolve("ann"));
    try (Download download = Download.open(folder, Fixtures.options("q1"))) {
      assertThatThrownBy(download.submissions().get(1).files().get(0)::read)
          .hasMessageContaining("symbolic link");
      assertThat(download.submissions().get(2).diagnostics())
          .map(Diagnostic::code)
          .containsExactly("link");
    }
  }

  @Test
  void readsNamesInAnOldCodePageWithBackslashesOrDecomposed() throws IOException {
    byte[] old =
        Fixtures.zip(Fixtures.named("José\\q1.jff", "Zoë\\q1.jff"), Charset.forName("IBM437"));
    byte[] apple = Fixtures.zip(Fixtures.named("Jose\u0301/q1.jff", "Zoe\u0308/q1.jff"));
    for (byte[] zip : List.of(old, apple)) {
      try (Download download =
          Download.open(Files.write(folder.resolve("d.zip"), zip), Fixtures.options())) {
        assertThat(Fixtures.listing(download)).containsExactly("José: [q1.jff]", "Zoë: [q1.jff]");
      }
    }
  }

  /** Why Ann's archive was not opened; Bob's must be unharmed. */
  private String faultOf(String name, byte[] archive) {
    try (Download download = open(name, archive)) {
      assertThat(Fixtures.text(download.submissions().get(1).files().get(0))).isEqualTo("q1.jff");
      Diagnostic fault = download.submissions().get(0).diagnostics().get(0);
      assertThat(fault.severity()).isEqualTo(Severity.REVIEW);
      return fault.toString();
    }
  }

  private String refusalIn(byte[] zip) {
    try (Download download = open("a.zip", zip)) {
      SubmittedFile file = download.submissions().get(0).files().get(0);
      return catchThrowableOfType(InputException.class, file::read).getMessage();
    }
  }

  private Download open(String name, byte[] archive) {
    Fixtures.write(folder, Fixtures.files("ann/" + name, archive, "bob.zip", ANSWER));
    return Download.open(folder, Fixtures.options("q1"));
  }

  /** The zip with every file's size changed in the table of contents. */
  private static byte[] declaringSize(byte[] zip, int size) {
    java.nio.ByteBuffer copy =
        java.nio.ByteBuffer.wrap(zip.clone()).order(java.nio.ByteOrder.LITTLE_ENDIAN);
    tableEntries(zip).forEach(at -> copy.putInt(at + 24, size));
    return copy.array();
  }

  private static List<Integer> tableEntries(byte[] zip) {
    String bytes = new String(zip, StandardCharsets.ISO_8859_1);
    return IntStream.range(0, zip.length)
        .filter(at -> bytes.startsWith("PK\1\2", at))
        .boxed()
        .toList();
  }
}
