package dev.nerode.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.cli.Cli;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.result.Credit;
import dev.nerode.grading.result.Evidence;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.Hint;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.regular.verdict.RegularTask;
import dev.nerode.syntax.tree.Node;
import dev.nerode.syntax.tree.YamlReader;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackTest {
  private static final Course BUILT_IN = Courses.builtIn();
  private static final int ANSWERS_EACH = 6;

  @TempDir private Path folder;

  @Test
  void anOpenPackGradesAsItsCourseDoes() {
    Course pack = loaded(Pack.of(BUILT_IN, false).yaml());
    for (Course.Entry entry : BUILT_IN.assignment()) {
      String answer = new GeneratedAnswers(entry.exercise()).next();
      assertThat(GeneratedAnswers.grade(pack.entry(entry.exercise().id()).exercise(), answer))
          .isEqualTo(GeneratedAnswers.grade(entry.exercise(), answer));
    }
  }

  @Test
  void aSealedPackGivesTheSameStatusWithTrueCounterexamplesAndNoPartialScore() {
    Course pack = loaded(Pack.of(BUILT_IN, true).yaml());
    Set<Status> seen = new HashSet<>();
    for (Course.Entry entry : BUILT_IN.assignment()) {
      Exercise open = entry.exercise();
      Exercise sealed = pack.entry(open.id()).exercise();
      assertThat(sealed.prompt()).isEqualTo(open.prompt());
      assertThat(sealed.task().statement()).isEqualTo(open.task().statement());
      GeneratedAnswers answers = new GeneratedAnswers(open);
      for (int i = 0; i < ANSWERS_EACH; i++) {
        String answer = i == 0 ? answers.model() : answers.next();
        Grade grade = GeneratedAnswers.grade(sealed, answer);
        Grade expected = GeneratedAnswers.grade(open, answer);
        assertThat(grade.status()).as("%s: %s", open.id(), answer).isEqualTo(expected.status());
        // A seal has no grammar to prove anything against.
        assertThat(grade.diagnostics())
            .isEqualTo(
                expected.diagnostics().stream()
                    .filter(it -> !it.code().equals("language-proved"))
                    .toList());
        assertThat(grade.score()).isEqualTo(expected.score() == open.points() ? open.points() : 0);
        if (grade.status() == Status.INCORRECT) {
          assertThat(grade.hints())
              .allMatch(hint -> HintLevel.COUNTEREXAMPLES.includes(hint.level()));
          assertThat(grade.credit()).isEqualTo(Credit.WITHHELD);
        }
        Optional.of(open.task())
            .filter(RegularTask.class::isInstance)
            .flatMap(task -> ((RegularTask) task).language())
            .ifPresent(
                language -> {
                  assertThat(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED))
                      .noneMatch(word -> language.accepts(word.word()));
                  assertThat(grade.evidence(Evidence.Fault.WRONGLY_REJECTED))
                      .allMatch(word -> language.accepts(word.word()));
                });
        seen.add(grade.status());
      }
    }
    assertThat(seen).containsAll(EnumSet.complementOf(EnumSet.of(Status.MISSING)));
  }

  @Test
  void theVerdictIsExactWhereNoListedWordTellsTheDifference() {
    Exercise sealed = sealed("language: {regex: 0*}");
    Grade grade = GeneratedAnswers.grade(sealed, "0*|1{40}");
    assertThat(grade.status()).isEqualTo(Status.INCORRECT);
    assertThat(grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED)).isEmpty();
    assertThat(grade.hints())
        .singleElement()
        .extracting(Hint::text)
        .asString()
        .contains("wrong on another");
  }

  @Test
  void aSealKeepsSymbolsWithNamesApart() {
    String config =
        "bank: {exercises: [{id: q1, answer: regex, alphabet: [0, 00, 01], "
            + "language: {starts-with: 0 0}}]}";
    Exercise sealed = loaded(Pack.of(loaded(config), true).yaml()).entry("q1").exercise();
    assertThat(GeneratedAnswers.grade(sealed, "0 0 Σ*").status()).isEqualTo(Status.CORRECT);
    assertThat(GeneratedAnswers.grade(sealed, "00 Σ*").evidence())
        .extracting(Evidence::word)
        .containsExactly("00", "00 0", "00 00", "0 0", "0 0 0", "0 0 00");
  }

  @Test
  void aWordWithAForeignSymbolIsACounterexample() {
    assertThat(
            GeneratedAnswers.grade(sealed("language: {regex: 0*}"), "0*|02")
                .evidence(Evidence.Fault.WRONGLY_ACCEPTED))
        .extracting(Evidence::word)
        .containsExactly("02");
  }

  @Test
  void theWordsAreBoundedAndNeverAWholeFiniteLanguage() {
    assertThat(seal("language: {contains: 1}").get("accepts").orElseThrow().asList())
        .hasSize(40 + 24);
    assertThat(
            Trees.plain(seal("language: {words: [0, 01, 011, 0111]}").get("accepts").orElseThrow()))
        .isEqualTo(List.of("0", "01"));
    assertThat(seal("language: {not: {words: [0110]}}").get("rejects").orElseThrow().asList())
        .isEmpty();
  }

  @Test
  void aTeacherWhoShowsOnlyTheVerdictPublishesNoWords() {
    assertThat(seal("language: {contains: 1}, feedback: {check: verdict}").entries())
        .extracting(Node.Entry::key)
        .containsExactly("version", "salt", "fingerprint");
  }

  @Test
  void oneLanguageHasAnotherHashInEachExercise() {
    assertThat(
            Trees.plain(
                seal("language: {contains: 1}, prompt: One").get("fingerprint").orElseThrow()))
        .isNotEqualTo(
            Trees.plain(
                seal("language: {contains: 1}, prompt: Two").get("fingerprint").orElseThrow()));
  }

  /** Students keep packs, so this one must load for ever. */
  @Test
  void aSealOfTheFirstVersionStillRecognisesItsLanguage() {
    Exercise exercise =
        loaded(
                config(
                    "sealed: {version: 1, salt: pepper, fingerprint: "
                        + "9735e613cfedc050d3d477c28eafcbae586dc6b368f2b541ae5cbe61dbcc51cc}"))
            .entry("q1")
            .exercise();
    assertThat(GeneratedAnswers.grade(exercise, "(0|1)*1").status()).isEqualTo(Status.CORRECT);
    assertThat(GeneratedAnswers.grade(exercise, "(0|1)*0").status()).isEqualTo(Status.INCORRECT);
  }

  @Test
  void aNewerOrDamagedSealIsRefused() {
    assertThatThrownBy(
            () ->
                loaded(
                    config("sealed: {version: 2, salt: a, fingerprint: " + "0".repeat(64) + "}")))
        .hasMessageContaining("Update Nerode");
    assertThatThrownBy(() -> loaded(config("sealed: {version: 1, salt: a, fingerprint: 12ab}")))
        .hasMessageContaining("the 64 digits that 'publish' wrote");
  }

  @Test
  void packingAPackChangesNothing() {
    String pack = Pack.of(loaded(config("language: {contains: 1}")), true).yaml();
    assertThat(Pack.of(loaded(pack), true).yaml()).isEqualTo(pack);
    assertThat(Pack.of(loaded(pack), false).yaml()).isEqualTo(pack);
  }

  @Property(seed = "7", tries = 500)
  void anyTextSurvivesAsAKeyAndAsAValue(
      @ForAll
          @StringLength(max = 8)
          @Chars({
            '0', '1', 'n', 'ε', ' ', '\n', '\r', '\t', '#', ':', '-', '*', '"', '\'', '[', ',', '~',
            '\u0085', '\ufeff', '\\'
          })
          String text) {
    Node tree =
        Trees.mapping(
            List.of(
                Trees.entry(text, Trees.scalar(text)),
                Trees.entry("list", Trees.sequence(Stream.of(Trees.scalar(text))))));
    assertThat(Trees.plain(YamlReader.read(YamlText.of(tree)))).isEqualTo(Trees.plain(tree));
  }

  private static String config(String keys) {
    return "bank: {exercises: [{id: q1, answer: regex, alphabet: [0, 1], " + keys + "}]}";
  }

  private Exercise sealed(String keys) {
    return sealedEntry(keys).exercise();
  }

  private Node.Mapping seal(String keys) {
    return sealedEntry(keys).source().get("sealed").orElseThrow().asMapping("the seal");
  }

  private Course.Entry sealedEntry(String keys) {
    return loaded(Pack.of(loaded(config(keys)), true).yaml()).entry("q1");
  }

  private Course loaded(String config) {
    new Cli(folder).file("config.yaml", config);
    return Courses.load(folder.resolve("config.yaml"), "config.yaml");
  }
}
