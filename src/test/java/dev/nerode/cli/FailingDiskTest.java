package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.mockStatic;

import dev.nerode.Mocks;
import dev.nerode.files.FailingDisk;
import dev.nerode.files.FailingDisk.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mockito.MockedStatic;

/** Whole commands, on a disk that fails at each of their writes in turn. */
class FailingDiskTest {
  private static final String[] GRADE = {"grade", "download.zip", "--threads", "1"};

  @TempDir Path folder;
  private MockedStatic<Executors> executors;

  /** A static mock holds for one thread, so the workers' jobs must run on this one. */
  @BeforeEach
  void runJobsInPlace() {
    ExecutorService inPlace = mock(AbstractExecutorService.class, Mocks.inline(CALLS_REAL_METHODS));
    doAnswer(
            call -> {
              call.<Runnable>getArgument(0).run();
              return null;
            })
        .when(inPlace)
        .execute(any());
    executors = mockStatic(Executors.class, Mocks.inline(CALLS_REAL_METHODS));
    executors.when(() -> Executors.newFixedThreadPool(1)).thenReturn(inPlace);
  }

  @AfterEach
  void restoreThreads() {
    executors.close();
  }

  @ParameterizedTest
  @EnumSource
  void gradingAgainLosesNoFileAndSaysWhatHappened(Failure failure) throws IOException {
    Path sound = regraded("sound");
    assertThat(new Cli(sound).run(GRADE).exitCode()).isZero();
    Map<String, String> after = visible(sound);

    int step = 0;
    for (boolean failed = true; failed; step++) {
      Path course = regraded("step-" + step);
      Map<String, String> before = Snapshot.of(course.resolve("grades"));
      Cli.Outcome outcome;
      try (FailingDisk disk = new FailingDisk(course, failure, step)) {
        outcome = new Cli(course).run(GRADE);
        failed = disk.hasFailed();
      }
      String said = outcome.err().replaceAll("\\s+", " ");
      String context = "step " + step + ": " + said;
      assertThat(said).as(context).doesNotContain("Exception", "dev.nerode");
      if (outcome.exitCode() != 0) {
        assertThat(outcome.exitCode()).as(context).isEqualTo(2);
        assertThat(said).as(context).contains("grades: ", failure.cause());
        assertThat(said.contains("Free some space")).as(context).isEqualTo(failure == Failure.FULL);
      }
      if (said.contains("Earlier results are as they were")) {
        assertThat(Snapshot.of(course.resolve("grades"))).as(context).isEqualTo(before);
      } else {
        assertThat(visible(course)).as(context).isEqualTo(after);
      }
      assertThat(new Cli(course).run(GRADE).exitCode()).as(context).isZero();
      assertThat(visible(course)).as(context).containsAllEntriesOf(after);
    }
    assertThat(step).isGreaterThan(10);
  }

  @Test
  void aFirstRunOnAFullDiskLeavesNoFolder() throws IOException {
    new GradedClass(folder, "ann/q1.txt", GradedClass.Q1);
    for (int step = 0; step < 8; step++) {
      try (FailingDisk disk = new FailingDisk(folder, Failure.FULL, step)) {
        assertThat(new Cli(folder).run(GRADE).exitCode()).isEqualTo(2);
        assertThat(disk.hasFailed()).isTrue();
      }
      assertThat(folder.resolve("grades")).as("step " + step).doesNotExist();
    }
  }

  /** A class that was graded once, with files of the user's among the results, and then changed. */
  private Path regraded(String name) {
    Path course = folder.resolve(name);
    new GradedClass(course, "ann/q1.txt", "0")
        .grade("--threads", "1")
        .file("grades/grades.csv", "edited")
        .file("grades/feedback/notes.txt", "mine");
    new GradedClass(course, "ann/q1.txt", GradedClass.Q1);
    return course;
  }

  private static Map<String, String> visible(Path course) {
    Map<String, String> files = Snapshot.of(course.resolve("grades"));
    files.keySet().removeIf(name -> name.startsWith("."));
    return files;
  }
}
