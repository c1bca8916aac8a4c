package dev.nerode.web.page;

import dev.nerode.diagnostic.Diagnostic;
import dev.nerode.diagram.TreeFigure;
import dev.nerode.feedback.Counterexamples;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.Reading;
import dev.nerode.grading.result.Points;
import dev.nerode.grading.result.Status;
import dev.nerode.text.English;
import dev.nerode.web.check.Finding;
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
    Status status = work.finding().map(found -> found.feedback().status()).orElse(Status.MISSING);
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
        .flatMap(found -> found.feedback().remarks().stream())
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
    FeedbackView feedback = work.finding().get().feedback();
    card.styled(English.keyword(feedback.status()), true)
        .add(paragraph("p", feedback.caveat()))
        .add(reading(feedback))
        .add(feedback.counterexamples().stream().map(this::words).toList())
        .add(remarks(feedback))
        .add(
            lacksStart(work) && work.isDrawn() && !work.hasNoPicture()
                ? Html.of("p.aside", "On this page, select the state and press Start.")
                : Html.nothing())
        .add(hints(feedback.hints()))
        .add(score(feedback));
    if (feedback.status() == Status.CORRECT) {
      card.add(
          page.nextUnsolved(work)
              .map(next -> onward("Next exercise", Page.address(next)))
              .orElseGet(() -> onward("Hand in your work", Page.HAND_IN)));
    }
    return card;
  }

  /** What the typed text was taken to be. */
  private static Html reading(FeedbackView feedback) {
    List<List<String>> rows = feedback.readAs();
    if (rows.size() < 2) {
      return rows.isEmpty()
          ? Html.nothing()
          : Html.of("p.reading", Html.text("Read as "), Html.of("code", feedback.readExpression()));
    }
    Html header = Html.of("tr");
    rows.get(0).forEach(cell -> header.add(Html.of("th", cell).with("scope", "col")));
    Html body = Html.of("tbody");
    for (List<String> row : rows.subList(1, rows.size())) {
      body.add(Html.of("tr").add(row.stream().map(cell -> Html.of("td", cell)).toList()));
    }
    return Html.of(
        "div.reading", Html.of("p", "Read as"), Html.of("table", Html.of("thead", header), body));
  }

  /** What the reader had to say, in the words that {@code check} uses. */
  static List<Html> remarks(FeedbackView feedback) {
    List<Html> findings = new ArrayList<>();
    for (Diagnostic diagnostic : feedback.remarks()) {
      // Nobody has seen the lines of a drawing's file.
      boolean typed = !Finding.isXml(diagnostic.place().source());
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

  private static Html paragraph(String selector, String sentence) {
    return sentence.isEmpty() ? Html.nothing() : Html.of(selector, Html.sentence(sentence));
  }

  private Html words(Counterexamples block) {
    return Html.of(
        "div.counterexamples",
        Html.of("h3", block.heading()),
        block.columns().isEmpty()
            ? Html.of("div.words")
                .add(block.examples().stream().map(it -> page.wordButton(work, it.word())).toList())
            : table(block),
        paragraph("p.aside", block.firstPath()),
        block.firstTrees().isEmpty()
            ? Html.nothing()
            : Html.of("div.trees")
                .add(
                    block.firstTrees().stream()
                        .map(TreeFigure::inline)
                        .map(Html::trusted)
                        .toList()));
  }

  private Html table(Counterexamples block) {
    Html header = Html.of("tr");
    block.columns().forEach(column -> header.add(Html.of("th", column).with("scope", "col")));
    Html body = Html.of("tbody");
    for (Counterexamples.Example example : block.examples()) {
      Html row = Html.of("tr", Html.of("td", page.wordButton(work, example.word())));
      example.cells().forEach(cell -> row.add(Html.of("td", cell)));
      body.add(row);
    }
    return Html.of("table", Html.of("thead", header), body);
  }

  private Html hints(List<FeedbackView.Advice> hints) {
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

  private Html score(FeedbackView feedback) {
    Integer score = feedback.score();
    if (score == null) {
      return paragraph("p.score.aside", feedback.explanation());
    }
    String points = Points.outOf(score, work.statement().points());
    if (feedback.explanation().isEmpty()) {
      return paragraph("p.score", feedback.status() == Status.CORRECT ? points + "." : "");
    }
    Html explanation = paragraph("p", feedback.explanation());
    // With no word to show, the score's explanation is all that says what is wrong.
    return feedback.status() == Status.INCORRECT && feedback.counterexamples().isEmpty()
        ? explanation
        : Html.of("details.score", Html.of("summary", "As it stands: " + points), explanation);
  }
}
