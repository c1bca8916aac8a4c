package dev.nerode.web.page;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.grading.Credit;
import dev.nerode.grading.Evidence;
import dev.nerode.grading.Grade;
import dev.nerode.grading.Hint;
import dev.nerode.grading.Points;
import dev.nerode.grading.Reading;
import dev.nerode.grading.Status;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.ArrayList;
import java.util.List;

/** The verdict on an answer: its status, counterexamples, findings and hints. */
final class VerdictView {
  private final Workspace work;
  private final Page page;

  VerdictView(Workspace work, Page page) {
    this.work = work;
    this.page = page;
  }

  /** A mark and a word for how far an exercise has got. */
  static Html badge(Workspace work) {
    Status status = work.finding().map(found -> found.grade().status()).orElse(Status.MISSING);
    String label =
        status == Status.MISSING && work.isStarted()
            ? "Checking…"
            : lacksStart(work) ? "Needs a start state" : headline(status);
    Html mark =
        switch (status) {
          case CORRECT -> Icon.TICK.html();
          case INCORRECT, UNREADABLE -> Icon.PENCIL.html();
          case BREAKS_RULE, NEEDS_REVIEW -> Icon.ALERT.html();
          case MISSING -> Html.nothing();
        };
    return Html.of(
        "span.badge." + English.keyword(status),
        Html.of("span.dot", mark),
        Html.of("span.word", label));
  }

  private static boolean lacksStart(Workspace work) {
    return work.finding().stream()
        .flatMap(found -> found.grade().diagnostics().stream())
        .anyMatch(finding -> finding.code().equals(Reading.NO_START));
  }

  private static String headline(Status status) {
    return switch (status) {
      case CORRECT -> "Correct";
      case BREAKS_RULE -> "Right, but breaks a rule";
      case INCORRECT -> "Not correct yet";
      case UNREADABLE -> "Cannot be read yet";
      case MISSING -> "Not started";
      case NEEDS_REVIEW -> "Cannot be decided";
    };
  }

  Html html() {
    Html card =
        Html.of("section.card.verdict", Html.of("h2", badge(work)).with("aria-live", "polite"))
            .with("id", "verdict")
            .with("aria-busy", String.valueOf(work.isStarted() && work.freshFinding().isEmpty()));
    if (work.finding().isEmpty()) {
      return card.styled("waiting", true)
          .add(Html.of("p.aside", "Your answer is checked as you go."));
    }
    Grade grade = work.finding().get().grade();
    card.styled(English.keyword(grade.status()), true)
        .add(
            words(
                "Rejected, but should be accepted",
                grade.evidence(Evidence.Fault.WRONGLY_REJECTED)))
        .add(
            words(
                "Accepted, but should be rejected",
                grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED)))
        .add(findings(grade))
        .add(
            lacksStart(work) && !work.hasNoPicture()
                ? Html.of("p.aside", "On this page, select the state and press Start.")
                : Html.nothing())
        .add(hints(grade.hints()))
        .add(score(grade));
    if (grade.status() == Status.CORRECT) {
      card.add(
          page.nextUnsolved(work)
              .map(next -> onward("Next exercise", Page.address(next)))
              .orElseGet(() -> onward("Hand in your work", Page.HAND_IN)));
    }
    return card;
  }

  /** What the reader had to say, in the words that {@code check} uses. */
  static List<Html> findings(Grade grade) {
    List<Html> findings = new ArrayList<>();
    for (Diagnostic diagnostic : grade.diagnostics()) {
      // Nobody has seen the lines of a drawing's file.
      boolean typed = !AnswerText.isXml(diagnostic.place().source());
      List<String> excerpt = typed ? diagnostic.place().excerpt() : List.of();
      findings.add(
          Html.of(
              "div.finding." + English.keyword(diagnostic.severity()),
              Html.of("p", Html.sentence(diagnostic.message())),
              excerpt.isEmpty() ? Html.nothing() : Html.of("pre", String.join("\n", excerpt))));
    }
    return findings;
  }

  private static Html onward(String label, String address) {
    return Html.of("a.button.primary", Html.text(label), Icon.FORWARD.html()).with("href", address);
  }

  private Html words(String heading, List<Evidence> words) {
    if (words.isEmpty()) {
      return Html.nothing();
    }
    Html chips = Html.of("div.words");
    words.forEach(word -> chips.add(page.wordButton(work, word.word())));
    String path = words.get(0).path();
    return Html.of(
        "div.counterexamples",
        Html.of("h3", heading),
        chips,
        path.isEmpty()
            ? Html.nothing()
            : Html.of(
                "p.aside", Html.sentence(Notation.quoted(words.get(0).word()) + ": " + path)));
  }

  private Html hints(List<Hint> hints) {
    Html list = Html.of("div.hints").with("aria-live", "polite");
    hints.stream()
        .limit(work.hintsShown())
        .forEach(hint -> list.add(Html.of("p.hint", Html.sentence(hint.text()))));
    if (work.hintsShown() < hints.size()) {
      String label = work.hintsShown() == 0 ? "Show a hint" : "Show another hint";
      list.add(Html.button("", work::showHint, Html.text(label)));
    }
    return list;
  }

  private Html score(Grade grade) {
    String points = Points.outOf(grade.score(), work.statement().points());
    Credit credit = grade.credit();
    if (credit == null) {
      return grade.status() == Status.CORRECT ? Html.of("p.score", points + ".") : Html.nothing();
    } else if (credit.equals(Credit.WITHHELD)) {
      return Html.of("p.score.aside", Html.sentence(credit.explanation()));
    }
    Html explanation = Html.of("p", Html.sentence(credit.explanation()));
    // With no word to show, the score's explanation is all that says what is wrong.
    return grade.status() == Status.INCORRECT
            && grade.evidence(Evidence.Fault.WRONGLY_ACCEPTED).isEmpty()
            && grade.evidence(Evidence.Fault.WRONGLY_REJECTED).isEmpty()
        ? explanation
        : Html.of("details.score", Html.of("summary", "As it stands: " + points), explanation);
  }
}
