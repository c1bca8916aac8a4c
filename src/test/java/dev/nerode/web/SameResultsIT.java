package dev.nerode.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.nerode.bank.Course;
import dev.nerode.bank.jvm.Courses;
import dev.nerode.browser.BrowserTestBase;
import dev.nerode.cli.Cli;
import dev.nerode.diagnostic.InputException;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.files.Destination;
import dev.nerode.files.Inputs;
import dev.nerode.grading.Exercise;
import dev.nerode.grading.Reading;
import dev.nerode.grading.result.Grade;
import dev.nerode.grading.result.HintLevel;
import dev.nerode.grading.result.Status;
import dev.nerode.kind.Workbench;
import dev.nerode.kind.contextfree.ContextFreeCasesTest;
import dev.nerode.kind.proof.ProofCasesTest;
import dev.nerode.kind.regular.Regular;
import dev.nerode.kind.turing.TuringCasesTest;
import dev.nerode.kind.turing.TuringFilesTest;
import dev.nerode.kinds.Kinds;
import dev.nerode.publish.GeneratedAnswers;
import dev.nerode.publish.Pack;
import dev.nerode.publish.Site;
import dev.nerode.syntax.Expectation;
import dev.nerode.web.check.Checker;
import dev.nerode.web.check.Finding;
import dev.nerode.web.check.Request;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives the same answers to {@code check}'s readers and grader, and to the page's own worker. */
class SameResultsIT extends BrowserTestBase {
  private static final String ASK_A_WORKER =
      """
      const [requests, done] = arguments;
      const replies = [];
      const program = new Blob([document.getElementById('program').textContent]);
      const worker = new Worker(URL.createObjectURL(program));
      worker.onerror = error => done([error.message + ' on ' + requests[replies.length]]);
      worker.onmessage = reply => replies.push(reply.data) === requests.length && done(replies);
      requests.forEach(request => worker.postMessage(request));
      """;

  private record Attempt(String exercise, String answer) {}

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({"false, 5", "true, 2"})
  void generatedAnswersGetIdenticalGrades(boolean sealed, int answersEach) {
    List<Attempt> attempts = new ArrayList<>();
    Course course = course("feedback: {check: repair}");
    for (Course.Entry entry : course.assignment()) {
      GeneratedAnswers answers = new GeneratedAnswers(entry.exercise());
      Stream.generate(answers::next)
          .limit(answersEach)
          .forEach(answer -> attempts.add(new Attempt(entry.exercise().id(), answer)));
    }
    List<String> replies =
        replies(
            Pack.of(course, sealed),
            attempts.stream()
                .map(attempt -> Request.check(attempt.exercise(), attempt.answer(), ""))
                .toList());

    Course published = Courses.load(folder.resolve("site").resolve(Site.PACK), Site.PACK);
    Set<Status> seen = new HashSet<>();
    for (int i = 0; i < attempts.size(); i++) {
      Attempt attempt = attempts.get(i);
      Exercise exercise = published.entry(attempt.exercise()).exercise();
      Grade expected = GeneratedAnswers.grade(exercise, attempt.answer());
      assertThat(Finding.decode(replies.get(i)).feedback())
          .as(attempt.toString())
          .isEqualTo(
              withReading(
                  FeedbackView.of(expected.shownAt(HintLevel.REPAIR)), exercise, attempt.answer()));
      seen.add(expected.status());
    }
    assertThat(attempts).hasSizeGreaterThan(90 * answersEach);
    assertThat(seen)
        .contains(Status.CORRECT, Status.BREAKS_RULE, Status.INCORRECT, Status.UNREADABLE);
  }

  private static FeedbackView withReading(FeedbackView feedback, Exercise exercise, String text) {
    try {
      Reading reading = Kinds.read(text.getBytes(StandardCharsets.UTF_8), Expectation.of(exercise));
      return reading.typed() ? feedback.showing(reading.answer()) : feedback;
    } catch (InputException refused) {
      return feedback;
    }
  }

  @Test
  void thePlaygroundTakesTheSameSteps() {
    Pack pack = Pack.of(course("exercises: [even-0]"), false);
    List<Request> requests = new ArrayList<>();
    Workbench workbench = Kinds.workbench(Regular.ANY);
    Set<String> algorithms = new LinkedHashSet<>(workbench.algorithms(true));
    algorithms.addAll(workbench.algorithms(false));
    for (String algorithm : algorithms) {
      for (String answer :
          List.of("(0|ε)(10)*1?", "  0  1  ε\n->p  p,q  p  -\nq  -  r  r\n*r  p  -  -\n")) {
        requests.add(Request.run("even-0", answer, algorithm));
      }
    }
    Checker onTheJvm = new Checker();
    onTheJvm.reply(Request.load(pack.json()).encoded());
    assertThat(replies(pack, requests))
        .isEqualTo(requests.stream().map(Request::encoded).map(onTheJvm::reply).toList());
  }

  @Test
  void guessedStartsAndRequiredWorkingAreGradedAlike() {
    Pack pack =
        Pack.of(
            course(
                """
                bank:
                  exercises:
                    - {id: rows, task: determinise, working: required, alphabet: ab, given: &chain
                        {automaton: {start: p, accept: q, transitions: {p: {a: p, eps: q}, q: {b: q}}}}}
                    - {id: cells, task: remove-epsilon, working: required, alphabet: ab, given: *chain}
                """),
            false);
    List<Request> requests = new ArrayList<>();
    for (String id : List.of("rows", "cells")) {
      for (String answer :
          List.of(
              "δ a b\n*q - q\n*p p q",
              "δ a b\n*q0 q1 q0\n*q1 q1 q0",
              "δ a b\n->*A A B\n*B - B",
              "δ a b\n->*{p,q} {p,q} x\n*x - x")) {
        requests.add(Request.check(id, answer, "ab"));
      }
    }
    Checker onTheJvm = new Checker();
    onTheJvm.reply(Request.load(pack.json()).encoded());
    assertThat(replies(pack, requests))
        .isEqualTo(requests.stream().map(Request::encoded).map(onTheJvm::reply).toList());
  }

  @Test
  void typedGrammarsAndPushdownAutomataAreReadAndGradedAlike() {
    assertAlike(ContextFreeCasesTest.EXERCISES, ContextFreeCasesTest.cases());
  }

  /** Machines that use up their steps would take the browser long. */
  @Test
  void turingMachinesAreRunAndGradedAlike() {
    assertAlike(
        TuringCasesTest.EXERCISES,
        TuringCasesTest.cases().filter(it -> !((String) it.get()[0]).contains("sweeps")));
  }

  @Test
  void proofsAreReadAndGradedAlike() {
    assertAlike(ProofCasesTest.EXERCISES, ProofCasesTest.cases());
  }

  @Test
  void filesOfTuringMachinesAreReadAlike() {
    assertAlike(
        Map.of(
            "q",
            "answer: turing, alphabet: [a, b], credit: all-or-nothing, language: {regex: 'ab*'}"),
        TuringFilesTest.cases().map(it -> Arguments.of("any | q", it.get()[1])));
  }

  private void assertAlike(Map<String, String> exercises, Stream<Arguments> cases) {
    StringBuilder config = new StringBuilder("feedback: {check: repair}\nbank:\n  exercises:\n");
    exercises.forEach((id, keys) -> config.append("    - {id: " + id + ", " + keys + "}\n"));
    Pack pack = Pack.of(course(config.toString()), false);
    List<Request> requests =
        cases
            .map(
                it ->
                    Request.check(
                        ((String) it.get()[0]).split(" \\| ")[1], (String) it.get()[1], "ab"))
            .toList();
    Checker onTheJvm = new Checker();
    onTheJvm.reply(Request.load(pack.json()).encoded());
    assertThat(replies(pack, requests))
        .containsExactlyElementsOf(
            requests.stream().map(Request::encoded).map(onTheJvm::reply).toList());
  }

  private Course course(String config) {
    new Cli(folder).file("config.yaml", config);
    return Courses.load(folder.resolve("config.yaml"), "config.yaml");
  }

  private List<String> replies(Pack pack, List<Request> requests) {
    Site.write(
        pack, false, new Destination(folder.resolve("site"), "site", new Inputs(), message -> {}));
    browser.open(folder.resolve("site").resolve(Site.PAGE));
    browser.driver().manage().timeouts().scriptTimeout(Duration.ofMinutes(5));
    String embedded = browser.find("#pack").getDomProperty("textContent");
    List<String> messages =
        Stream.concat(Stream.of(Request.load(embedded)), requests.stream())
            .map(Request::encoded)
            .toList();
    List<?> replies = (List<?>) browser.driver().executeAsyncScript(ASK_A_WORKER, messages);
    assertThat(replies.size())
        .as("replies, starting with %.500s", replies.get(0))
        .isEqualTo(messages.size());
    return replies.stream().skip(1).map(String.class::cast).toList();
  }
}
