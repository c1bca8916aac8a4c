package dev.nerode.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.times;
import static org.mockito.Mockito.verify;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.batch.overrides.Overrides;
import dev.nerode.submission.download.Download;
import dev.nerode.submission.match.FileMatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassGraderTest {
  private static final int STUDENTS = 5;

  private final Runnable progress = mock(Runnable.class);

  @TempDir Path folder;

  private ClassResults grade() throws IOException {
    for (int student = 0; student < STUDENTS; student++) {
      Path own = Files.createDirectory(folder.resolve("s" + student));
      Files.writeString(own.resolve("even-0.regex"), student == 0 ? "((" : "1*");
    }
    Course course = Courses.builtIn();
    FileMatcher matcher = new FileMatcher(course.config().files(course.ids()), course.ids());
    try (Download download = Download.open(folder, new Download.Options(matcher, null, Set.of()))) {
      return ClassGrader.grade(course, download, matcher, Overrides.NONE, new Workers(2), progress);
    }
  }

  @Test
  void progressHearsOfEachStudentOnceEvenOneWhoseFileIsUnreadable() throws IOException {
    assertThat(grade().students()).hasSize(STUDENTS);
    verify(progress, times(STUDENTS)).run();
  }

  @Test
  void aFaultOnAWorkerThreadReachesTheCaller() {
    RuntimeException fault = new IllegalStateException("The terminal is gone.");
    doThrow(fault).when(progress).run();
    assertThatThrownBy(this::grade).isSameAs(fault);
  }
}
