package dev.nerode.submission.download;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.submission.Fixtures;
import dev.nerode.submission.Platform;
import dev.nerode.submission.SubmittedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class DownloadPropertiesTest {
  /** Each platform's name for a file, from the student's id and name and the file's own name. */
  private static final Map<String, Platform> FORMS =
      new TreeMap<>(
          Map.of(
              "class/%1$s/%3$s", Platform.FOLDERS,
              "student_LATE_%1$s_%1$s%4$d_%3$s", Platform.CANVAS,
              "%2$s_%1$s_assignsubmission_file/%3$s", Platform.MOODLE,
              "%2$s_%1$s_assignsubmission_file_%3$s", Platform.MOODLE,
              "HW_2_%1$s_attempt_2026-02-09-10-00-00_%3$s", Platform.BLACKBOARD,
              "%1$s-5 - %2$s - Feb 9, 2026 105 PM - %3$s", Platform.BRIGHTSPACE));

  @Property(seed = "5", tries = 40)
  void everyPlatformGivesBackTheClassThatWentIn(
      @ForAll("classes") Map<Integer, Set<String>> files, @ForAll("names") String name)
      throws IOException {
    Path zip = Files.createTempFile("download", ".zip");
    try {
      for (Map.Entry<String, Platform> form : FORMS.entrySet()) {
        List<String> paths = new ArrayList<>();
        files.forEach(
            (id, own) ->
                own.forEach(
                    file ->
                        paths.add(
                            String.format(
                                Locale.ROOT, form.getKey(), id, name, file, 100 + paths.size()))));
        Files.write(zip, Fixtures.zip(Fixtures.named(paths.toArray(String[]::new))));
        try (Download download = Download.open(zip, Fixtures.options("q1"))) {
          assertThat(download.platform()).isEqualTo(form.getValue());
          assertThat(filesById(download)).isEqualTo(files);
        }
      }
    } finally {
      Files.delete(zip);
    }
  }

  @Provide
  Arbitrary<Map<Integer, Set<String>>> classes() {
    Arbitrary<String> file =
        Arbitraries.of("q1", "_", "-", " - ", "7", "2026", " (1)", "é", "LATE", "text")
            .list()
            .ofMinSize(1)
            .ofMaxSize(5)
            .map(pieces -> String.join("", pieces) + ".jff");
    return Arbitraries.maps(
            Arbitraries.integers().between(100, 99_999), file.set().ofMinSize(1).ofMaxSize(4))
        .ofMinSize(2)
        .ofMaxSize(6);
  }

  @Provide
  Arbitrary<String> names() {
    return Arbitraries.of("Ann Brook", "O'Neil-Ávila, Jr.", "王 芳", "Student 2026", ". Solo");
  }

  private static Map<Integer, Set<String>> filesById(Download download) {
    return download.submissions().stream()
        .collect(
            Collectors.toMap(
                it -> Integer.valueOf(it.student().id()),
                it -> it.files().stream().map(SubmittedFile::ownPath).collect(Collectors.toSet())));
  }
}
