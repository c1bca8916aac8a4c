package dev.nerode.submission.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.submission.Fixtures;
import dev.nerode.submission.Platform;
import dev.nerode.submission.Student;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainLayoutTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ann/q1.jff bob/hw/q2.jff                   | ann: [q1.jff]; bob: [hw/q2.jff]
          a/b/ann/q1.jff a/b/bob/q1.jff a/README.md  | ann: [q1.jff]; bob: [q1.jff]
          all/ann/q1.jff all/bob/q1.jff all/q1.jff all/cy/q1.jff | ann: [q1.jff]; bob: [q1.jff]; cy: [q1.jff]
          ann/q1.jff ann/q2.jff                      | ann: [q1.jff, q2.jff]
          ann/q1.jff ann/old/q1.jff                  | ann: [old/q1.jff, q1.jff]
          ann/hw1/q1.jff                             | ann: [hw1/q1.jff]
          hw1/ann/q1.jff                             | ann: [q1.jff]
          hw1/ann/q1.jff hw1/ann/q2.jff              | ann: [q1.jff, q2.jff]
          student1/hw1/q1.jff                        | student1: [hw1/q1.jff]
          ann/q1/a.jff ann/q2/a.jff                  | ann: [q1/a.jff, q2/a.jff]
          ann/first.jff ann/second.jff               | ann: [first.jff, second.jff]
          ann/my_q1.jff ann/the_q2.jff               | ann: [my_q1.jff, the_q2.jff]
          ann/q1_old.jff ann/q1_new.jff ann/q1(2).jff | ann: [q1(2).jff, q1_new.jff, q1_old.jff]
          ann/Ann_q1.jff ann/q1_v2.jff ann/q1_b.jff  | ann: [Ann_q1.jff, q1_b.jff, q1_v2.jff]
          ann/q1.jff bob/                            | ann: [q1.jff]; bob: []
          ann/q1.jff ann/.git/q1.jff bob/.git/HEAD   | ann: [q1.jff]; bob: []
          ann/q1.jff ann/._q1.jff __MACOSX/ann/q1.jff .DS_Store | ann: [q1.jff]
          Ann_q1.jff ann-q2.jff bob_q1.jff bob_x.jff | Ann: [Ann_q1.jff, ann-q2.jff]; bob: [bob_q1.jff, bob_x.jff]
          all/q1-ann.jff all/q1-bob.jff              | ann: [q1-ann.jff]; bob: [q1-bob.jff]
          hw_q1_ann.jff hw_q1_bob.jff                | ann: [hw_q1_ann.jff]; bob: [hw_q1_bob.jff]
          ann.jff bob.txt                            | ann: []; bob: []
          ann/q1.jff bob_q1.jff                      | ann: [q1.jff]; bob: [bob_q1.jff]
          q1/ann.jff q2/ann.jff q1/bob.jff           | ann: [q1/ann.jff, q2/ann.jff]; bob: [q1/bob.jff]
          ann_2026_3_q1.jff bob_2026_3_q1.jff        | ann_2026_3: [ann_2026_3_q1.jff]; bob_2026_3: [bob_2026_3_q1.jff]
          ann/hw_1_2_q1.jff bob/hw_1_2_q1.jff        | ann: [hw_1_2_q1.jff]; bob: [hw_1_2_q1.jff]
          A/ann/q1.jff A/bob/q1.jff B/cy/q1.jff B/di/q1.jff | ann: [q1.jff]; bob: [q1.jff]; cy: [q1.jff]; di: [q1.jff]
          all/tue/hw1/ann/q1.jff all/thu/bob/q2.jff all/thu/cy/ | ann: [q1.jff]; bob: [q2.jff]; cy: []
          sec1/ann_q1.jff sec1/bob_q1.jff sec2/cy_q1.jff | ann: [ann_q1.jff]; bob: [bob_q1.jff]; cy: [cy_q1.jff]
          tue/ann/q1.jff tue/bob/q1.jff thu/ann/q1.jff | bob: [q1.jff]; thu/ann: [q1.jff]; tue/ann: [q1.jff]
          tue/ann/q1.jff tue/bob/q1.jff cy/q1.jff    | ann: [q1.jff]; bob: [q1.jff]; cy: [q1.jff]
          north/tue/ann/q1.jff north/thu/bob/q1.jff south/tue/cy/q1.jff south/fri/di/q1.jff | ann: [q1.jff]; bob: [q1.jff]; cy: [q1.jff]; di: [q1.jff]
          li_sun/logic/q1.jff wei_sun/theory/q1.jff ann/q1.jff bob/q1.jff | ann: [q1.jff]; bob: [q1.jff]; li_sun: [logic/q1.jff]; wei_sun: [theory/q1.jff]
          sun/blatt/q1.jff bob/q1.jff                | bob: [q1.jff]; sun: [blatt/q1.jff]
          ann/alt/q1.jff ann/neu/q1.jff bob/alt/q1.jff bob/neu/q1.jff | ann: [alt/q1.jff, neu/q1.jff]; bob: [alt/q1.jff, neu/q1.jff]
          ann/old/q1.jff ann/new/q1.jff bob/draft/q1.jff bob/final/q1.jff | ann: [new/q1.jff, old/q1.jff]; bob: [draft/q1.jff, final/q1.jff]
          ann/alt_q1.jff ann/neu_q1.jff bob/roh_q1.jff bob/gut_q1.jff | ann: [alt_q1.jff, neu_q1.jff]; bob: [gut_q1.jff, roh_q1.jff]
          """)
  void findsTheSameStudentsInAFolderAndInItsZip(String names, String expected) throws IOException {
    Map<String, byte[]> files = Fixtures.named(names.split(" "));
    Path unpacked = Fixtures.write(folder.resolve("unpacked"), files);
    Path zip = Files.write(folder.resolve("class.zip"), Fixtures.zip(files));
    for (Path path : List.of(unpacked, zip)) {
      try (Download download = Download.open(path, Fixtures.options("q1", "q2"))) {
        assertThat(download.platform()).isEqualTo(Platform.FOLDERS);
        assertThat(String.join("; ", Fixtures.listing(download))).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          q1 - Jo Li.jff, q2 (1) - Jo Li.jff, sheet3_q1 - Al Ng.jff, q2 - Al Ng(1).jff | Al Ng: [q2.jff, sheet3_q1.jff]; Jo Li: [q1.jff, q2 (1).jff]
          mine - Jo Li.jff, a - b - Al Ng.jff                  | Al Ng: [a - b.jff]; Jo Li: [mine.jff]
          Q1 (Dateiantworten)/x - Jo Li.jff, Q1 (Dateiantworten)/y - Al Ng.jff, Q2 (Dateiantworten)/x - Jo Li.jff | Al Ng: [Q1 (Dateiantworten)/y.jff]; Jo Li: [Q1 (Dateiantworten)/x.jff, Q2 (Dateiantworten)/x.jff]
          Jo Li - q1.jff, Al Ng - q1.jff                       | Al Ng: [Al Ng - q1.jff]; Jo Li: [Jo Li - q1.jff]
          jo_q1 - final.jff, al_q1 - Copy.jff                  | al: [al_q1 - Copy.jff]; jo: [jo_q1 - final.jff]
          jo_q1 - parity.jff, al_q1 - parity.jff, al_q2 - suffix.jff | al: [al_q1 - parity.jff, al_q2 - suffix.jff]; jo: [jo_q1 - parity.jff]
          jo_q1 - zeros.jff, al_q1 - only zeros.jff, jo_q2 - ones.jff, al_q2 - ones.jff | al: [al_q1 - only zeros.jff, al_q2 - ones.jff]; jo: [jo_q1 - zeros.jff, jo_q2 - ones.jff]
          jo_q1 - Section A.jff, al_q1 - Section B.jff          | al: [al_q1 - Section B.jff]; jo: [jo_q1 - Section A.jff]
          jo_q1 - Jo Li.jff, joli_q2 - Jo Li.jff, al_q1 - Al Ng.jff | Al Ng: [al_q1.jff]; Jo Li: [jo_q1.jff, joli_q2.jff]
          jo/q1 - Jo Li.jff, al/q1 - Al Ng.jff                 | al: [q1 - Al Ng.jff]; jo: [q1 - Jo Li.jff]
          """)
  void takesTheUploaderFromGoogleFormsNamesAndNoOthers(String names, String expected) {
    Fixtures.write(folder, Fixtures.named(names.split(", ")));

    try (Download download = Download.open(folder, Fixtures.options("q1", "q2"))) {
      assertThat(String.join("; ", Fixtures.listing(download))).isEqualTo(expected);
    }
  }

  @Test
  void tellsOfFilesThatAreNobodys() {
    Fixtures.write(folder, Fixtures.named("ann/q1.jff", "q2.jff", "README.md", "out/index.html"));
    var options = new Download.Options(Fixtures.matcher("q2"), null, Set.of(folder.resolve("out")));
    try (Download download = Download.open(folder, options)) {
      assertThat(Fixtures.listing(download)).containsExactly("ann: [q1.jff]");
      assertThat(download.notices())
          .singleElement()
          .asString()
          .startsWith("q2.jff belongs to no student");
    }
  }

  @Test
  void pointsToCheckForOneStudentsFiles() {
    Fixtures.write(folder, Fixtures.named("q1.jff", "q2.jff"));
    assertThatThrownBy(() -> Download.open(folder, Fixtures.options("q1", "q2")))
        .hasMessageContaining("nerode check");
  }

  @Test
  void opensOneStudentsFilesFoldersAndZips() {
    byte[] zip = Fixtures.zip(Fixtures.named("q3.jff"));
    Fixtures.write(folder, Fixtures.files("q1.jff", "", "q2/a.jff", "", "rest.zip", zip));
    List<Path> paths =
        Stream.of("q1.jff", "q2", "rest.zip", "q1.jff").map(folder::resolve).toList();
    try (Download download = Download.ofStudent(new Student("me", ""), paths, Fixtures.options())) {
      assertThat(Fixtures.listing(download))
          .containsExactly("me: [q1.jff, q2/a.jff, rest.zip/q3.jff]");
      assertThat(download.submissions().get(0).files().get(0).path()).endsWith("/q1.jff");
    }
  }
}
