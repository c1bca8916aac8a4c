package dev.nerode.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mockStatic;

import dev.nerode.Mocks;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.mockito.MockedStatic;

/** No program can set the time at which a file was renamed, so the files' times are mocked. */
class RunTimesTest {
  private static final int NO_SUCH_TIME = -1;

  private final Map<List<Object>, Integer> seconds = new HashMap<>();
  private final MockedStatic<Files> files =
      mockStatic(
          Files.class,
          Mocks.inline(
              call ->
                  call.getMethod().getName().equals("getAttribute")
                      ? time(call.getArgument(0), call.getArgument(1))
                      : call.callRealMethod()));

  @AfterEach
  void restoreFiles() {
    files.close();
  }

  @Test
  void whatWasSavedAfterTheRunIsEdited() {
    RunTimes run = run(file("page", 100, 115), file("results", 110, 115));
    assertThat(run.isPageEdited(file("last page", 110, 115))).isFalse();
    assertThat(run.isPageEdited(file("saved page", 111, 111))).isTrue();
    assertThat(run.isReportEdited(file("report", 115, 115))).isFalse();
    assertThat(run.isReportEdited(file("saved report", 116, 116))).isTrue();
  }

  @Test
  void aFileOfTheRunWasWrittenInItAndThenRenamed() {
    RunTimes run = run(file("page", 100, 115), file("results", 110, 115));
    assertThat(run.isFromRun(file("gradebook", 105, 115))).isTrue();
    assertThat(run.isFromRun(file("saved meanwhile", 105, 105))).isFalse();
    assertThat(run.isFromRun(file("older", 99, 115))).isFalse();
    assertThat(run.isFromRun(file("newer", 111, 115))).isFalse();
  }

  @Test
  void withNoLikelyTimeOfRenamingTheReportHasAMinute() {
    for (int renamed : List.of(NO_SUCH_TIME, 110, 5000)) {
      RunTimes run = run(file("page", 100, renamed), file("results", 110, renamed));
      assertThat(run.isReportEdited(file("report", 170, renamed))).isFalse();
      assertThat(run.isReportEdited(file("saved report", 171, renamed))).isTrue();
    }
  }

  @Test
  void aClockThatStoodStillOrWasSetBackTellsNothing() {
    for (int page : List.of(110, 3700)) {
      RunTimes run = run(file("page", page, 3800), file("results", 110, 115));
      assertThat(run.isPageEdited(file("later", 4000, 4000))).isFalse();
      assertThat(run.isReportEdited(file("later", 4000, 4000))).isFalse();
      assertThat(run.isFromRun(file("gradebook", 110, 115))).isFalse();
    }
  }

  private static RunTimes run(Path page, Path results) {
    return new RunTimes(results, results, Stream.of(page));
  }

  private Path file(String name, int written, int renamed) {
    Path file = Path.of(name);
    seconds.put(List.of(file, "lastModifiedTime"), written);
    seconds.put(List.of(file, "unix:ctime"), renamed);
    return file;
  }

  private FileTime time(Path file, String attribute) {
    int time = seconds.get(List.of(file, attribute));
    if (time == NO_SUCH_TIME) {
      throw new UnsupportedOperationException(attribute);
    }
    return FileTime.from(time, TimeUnit.SECONDS);
  }
}
