package dev.nerode.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random classes, whose true marks are known from how they were made. Every mark in the gradebook
 * is the true one, and "Nothing needs a person" is said exactly when all of them are there.
 */
class NothingNeedsAPersonTest {
  private static final int CLASSES = 250;
  private static final List<String> NAMES = List.of("ann", "bob", "cy");
  private static final String WRONG = "01";
  private static final String CONFIG =
      """
      exercises: [q1, q2]
      credit: all-or-nothing
      late-penalty: {percent: 10, per: day}
      """;

  /** What a student does about one exercise. A score of -1 is one that only a person can give. */
  private enum Deed {
    RIGHT(10, "ID.txt", "RIGHT"),
    REPEATED(10, "ID-1.txt", "RIGHT"),
    MISTAKEN(0, "ID.txt", WRONG),
    NOTHING(0),
    UNREADABLE(-1, "ID.txt", "(("),
    PHOTO(-1, "ID.pdf", "%PDF-1.4"),
    UNDECIDED(-1, "ID new.txt", "RIGHT", "ID old.txt", WRONG),
    CORRECTED(-1, "ID.txt", WRONG, "ID (1).txt", "RIGHT"),
    MISNAMED(-1, "mine.txt", "RIGHT"),
    SCANNED(-1, "ID.txt", WRONG, "ID.pdf", "%PDF-1.4");

    private final int score;
    private final List<String> files;

    Deed(int score, String... files) {
      this.score = score;
      this.files = List.of(files);
    }
  }

  /** What may hide the work of a student who seems to have handed in nothing. */
  private enum Doubt {
    NONE,
    STRAY_FILE,
    GROUP
  }

  private final List<Object> files = new ArrayList<>();
  private final List<String> overrides = new ArrayList<>();

  @TempDir Path folder;

  @Test
  void isSaidExactlyWhenEveryTrueMarkIsInTheGradebook() {
    String mistake = fingerprintOfTheWrongAnswer();
    int settledClasses = 0;
    for (int seed = 0; seed < CLASSES; seed++) {
      Random random = new Random(seed);
      files.clear();
      overrides.clear();
      int forMistake = random.nextBoolean() ? 4 : 0;
      Doubt doubt = random.nextBoolean() ? Doubt.NONE : Doubt.values()[1 + random.nextInt(2)];
      List<String> rows = new ArrayList<>();
      for (int student = 0; student < NAMES.size(); student++) {
        int mark = handIn(student, forMistake, doubt, random);
        if (mark >= 0) {
          rows.add(row(student) + mark);
        }
      }
      if (doubt == Doubt.STRAY_FILE) {
        files.addAll(List.of("scan.pdf", "%PDF-1.4"));
      }
      if (forMistake > 0) {
        overrides.add("{exercise: q1, fingerprint: '" + mistake + "', score: 4}");
      }
      GradedClass graded = grade(folder.resolve("class" + seed));

      assertThat(graded.read("gradebook.csv").lines().skip(2)).as("seed " + seed).isEqualTo(rows);
      boolean isSaid = graded.summary().contains("Nothing needs a person");
      boolean hasWarning =
          graded
              .summary()
              .matches(
                  ".*(matches no result|matches no exercise|agree on one language|to no"
                      + " student).*");
      assertThat(isSaid).as(graded.summary()).isEqualTo(rows.size() == NAMES.size() && !hasWarning);
      assertThat(graded.read("index.html").contains("Nothing does.")).isEqualTo(isSaid);
      assertThat(graded.read("grades.csv").lines().filter(line -> line.contains(",20,,")))
          .as("seed " + seed)
          .hasSameSizeAs(rows);
      settledClasses += isSaid ? 1 : 0;
    }
    assertThat(settledClasses).isBetween(10, CLASSES - 10);
  }

  /** Hands in one student's work, and gives their true mark, or -1 if it takes a person. */
  private int handIn(int student, int forMistake, Doubt doubt, Random random) {
    boolean isLate = random.nextInt(6) == 0;
    String name = doubt == Doubt.GROUP && student == 0 ? "owls" : NAMES.get(student);
    int before = files.size();
    boolean isAllDecided = true;
    String start = name + (isLate ? "_LATE_" : "_") + id(student) + "_";
    int mark = 0;
    boolean isOpen = false;

    for (String exercise : List.of("q1", "q2")) {
      Deed deed = Deed.values()[random.nextInt(random.nextInt(3) > 0 ? 4 : Deed.values().length)];
      // One student always hands something in, or there would be no download.
      deed = student == 0 && deed == Deed.NOTHING ? Deed.RIGHT : deed;
      String right = exercise.equals("q1") ? GradedClass.Q1 : GradedClass.Q2;
      for (int i = 0; i < deed.files.size(); i += 2) {
        files.add(start + (900 + files.size()) + "_" + deed.files.get(i).replace("ID", exercise));
        files.add(deed.files.get(i + 1).replace("RIGHT", right));
      }
      boolean isMarked =
          forMistake > 0
              && exercise.equals("q1")
              && (deed == Deed.MISTAKEN || deed == Deed.SCANNED);
      int score = isMarked ? forMistake : deed.score;
      int decided = score == 10 ? 10 : 7;
      boolean isDecided = random.nextInt(3) == 0;
      if (isDecided) {
        overrides.add(
            "{exercise: " + exercise + ", student: " + id(student) + ", score: " + decided + "}");
      }
      mark += isDecided ? decided : score;
      isAllDecided &= isDecided;
      isOpen |= !isDecided && (score < 0 || (isLate && score > 0));
    }
    return isOpen || (files.size() == before && doubt != Doubt.NONE && !isAllDecided) ? -1 : mark;
  }

  private GradedClass grade(Path home) {
    String students =
        List.of(0, 1, 2).stream().map(it -> row(it) + "\n").collect(Collectors.joining());
    return new GradedClass(home, files.toArray())
        .config(CONFIG)
        .file("s.csv", "Student,ID,Section,HW (71)\nPoints Possible,,,20\n" + students)
        .file("o.yaml", "overrides: " + overrides)
        .grade("--roster", "s.csv", "--gradebook", "s.csv", "--overrides", "o.yaml");
  }

  private String fingerprintOfTheWrongAnswer() {
    String results = new GradedClass(folder, "ann/q1.txt", WRONG).grade().read("results.json");
    return results.replaceFirst("(?s).*?\"fingerprint\": \"(\\w+)\".*", "$1");
  }

  private static String row(int student) {
    return NAMES.get(student) + "," + id(student) + ",A,";
  }

  private static int id(int student) {
    return 310 + student;
  }
}
