package dev.nerode.web.page;

import dev.nerode.web.check.Demonstration;
import dev.nerode.web.check.Request;
import dev.nerode.web.html.Html;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Runs an algorithm on the student's own answer, and shows its steps one at a time. */
final class Playground {
  private final String exercise;
  private final Jobs jobs;
  private @Nullable Request asked;
  private List<String> parts = List.of();
  private int shown;

  Playground(String exercise, Jobs jobs) {
    this.exercise = exercise;
    this.jobs = jobs;
  }

  /** Forgets the steps, which are about an earlier version. */
  void clear() {
    asked = null;
    parts = List.of();
  }

  Html html(Workspace work) {
    boolean automaton = work.isDrawn() && !work.hasNoPicture();
    List<String> algorithms = work.statement().workbench().algorithms(automaton);
    if (algorithms.isEmpty()) {
      return Html.nothing();
    }
    Html choices = Html.of("div.choices");
    for (String algorithm : algorithms) {
      Request request = Request.run(exercise, work.answer(), algorithm);
      choices.add(
          Html.button("", () -> toggle(request), Html.text(algorithm))
              .pressed(request.equals(asked))
              .flag("disabled", !work.isStarted()));
    }
    Html steps = Html.of("div.steps").with("aria-live", "polite");
    parts.stream().limit(shown).forEach(part -> steps.add(Html.of("div.part", Html.trusted(part))));
    Html card =
        Html.of(
            "section.card.playground",
            Html.of("h2", "Run an algorithm on your " + (automaton ? "automaton" : "expression")),
            choices,
            steps);
    if (asked != null && parts.isEmpty()) {
      card.add(Html.of("p.aside", "Working…"));
    } else if (shown < parts.size()) {
      card.add(
          Html.of(
              "div.row.more",
              Html.button(".primary", () -> shown++, Html.text("Next step")),
              Html.button("", () -> shown = parts.size(), Html.text("Show all")),
              Html.of("span.aside", "Step " + shown + " of " + parts.size())));
    }
    return card;
  }

  private void toggle(Request request) {
    boolean again = request.equals(asked);
    clear();
    if (!again) {
      asked = request;
      jobs.submit(request, reply -> take(request, reply));
    }
  }

  private void take(Request request, Optional<String> reply) {
    if (request.equals(asked)) {
      shown = 1;
      parts =
          reply
              .map(Demonstration::decode)
              .orElseGet(() -> Demonstration.refused("This page failed to run the algorithm."))
              .parts();
    }
  }
}
