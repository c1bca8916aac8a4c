package dev.nerode.bank.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SoundCoursesTest {
  private static final List<Diagnostic> FAULT = List.of(Diagnostic.error("bad-value", "Wrong."));

  @TempDir Path folder;

  @Test
  void onlyTheVeryTextThatHadNoFaultIsSparedValidation() {
    SoundCourses courses = new SoundCourses(folder.toString());
    assertThat(courses.faults("Aa", () -> FAULT)).isEqualTo(FAULT);
    assertThat(courses.faults("Aa", () -> FAULT)).isEqualTo(FAULT);
    assertThat(courses.faults("Aa", List::of)).isEmpty();
    assertThat(courses.faults("Aa", () -> FAULT)).isEmpty();
    // This text has the same hash code, and so the same slot.
    assertThat(courses.faults("BB", () -> FAULT)).isEqualTo(FAULT);
  }

  @Test
  void withoutAUsableFolderEveryRunValidates() {
    for (SoundCourses courses :
        List.of(new SoundCourses(null), new SoundCourses(folder.resolve("gone").toString()))) {
      assertThat(courses.faults("a", List::of)).isEmpty();
      assertThat(courses.faults("a", () -> FAULT)).isEqualTo(FAULT);
    }
  }
}
