package dev.nerode.web.page;

import dev.nerode.grading.result.Points;
import dev.nerode.text.English;
import dev.nerode.web.check.Statement;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The views of all exercises at once: the header, the menu, and the list with the hand-in. */
final class Overview {
  static final String HAND_IN_CARD = "hand-in";

  private static final String STUDENT_KEY = "student";

  private final String title;
  private final List<Workspace> works;
  private final Host host;

  Overview(String title, List<Workspace> works, Host host) {
    this.title = title;
    this.works = works;
    this.host = host;
  }

  Html header(boolean inExercise, @Nullable Workspace playground) {
    int solved = (int) works.stream().filter(Workspace::isSolved).count();
    return Html.of(
        "header",
        Html.of("a.home", inExercise ? Icon.BACK.html() : Html.nothing(), Html.of("span", title))
            .with("href", Page.HOME),
        Html.of(
            "span.progress",
            Html.of("progress")
                .with("max", String.valueOf(works.size()))
                .with("value", String.valueOf(solved))
                .with("aria-hidden", "true"),
            Html.of("span", solved + " of " + works.size() + " solved")),
        playground == null
            ? Html.nothing()
            : Html.of("a.button.quiet", "Playground").with("href", Page.address(playground)),
        inExercise ? Html.of("a.button", "Hand in").with("href", Page.HAND_IN) : Html.nothing());
  }

  Html menu(Workspace open) {
    Html list = Html.of("ol");
    for (Workspace work : works) {
      Html link = link(work).add(VerdictView.badge(work), title(work));
      list.add(Html.of("li", work == open ? link.with("aria-current", "page") : link));
    }
    return Html.of("nav", list).with("aria-label", "Exercises");
  }

  Html html() {
    Html list = Html.of("ol.card.exercises");
    for (Workspace work : works) {
      Statement statement = work.statement();
      String facts =
          statement.kind().name()
              + " · "
              + Points.text(statement.points())
              + (statement.points() == 100 ? " point" : " points");
      list.add(
          Html.of(
              "li",
              link(work)
                  .add(
                      Html.of("span.about", title(work), Html.of("span.aside", facts)),
                      VerdictView.badge(work))));
    }
    return Html.of(
        "div.overview",
        Html.of("h1", title).with("id", Page.HEADING).with("tabindex", "-1"),
        Html.of(
            "p.prompt",
            "Choose an exercise. Your answers are checked as you go and stay in this browser:"
                + " nothing is sent anywhere."),
        Html.of("div.workspace", list, Html.of("div.side", handIn())));
  }

  private Html handIn() {
    List<Workspace> started = works.stream().filter(Workspace::isStarted).toList();
    long unsolved = started.stream().filter(work -> !work.isSolved()).count();
    String state =
        started.isEmpty()
            ? "There is nothing to download yet."
            : "The file holds "
                + English.count(started.size(), "answer")
                + " of "
                + works.size()
                + (unsolved == 0
                    ? "."
                    : "; " + unsolved + (unsolved == 1 ? " is" : " are") + " not correct yet.");
    String student = host.recall(STUDENT_KEY).orElse("");
    Html name =
        Html.field("Your name or student number", student)
            .with("id", "student")
            .with("maxlength", "80")
            .on("input", typed -> host.keep(STUDENT_KEY, typed));
    return Html.of(
            "section.card.hand-in",
            Html.of("h2", "Hand in"),
            Html.of(
                "p",
                "This page hands nothing in. Download your answers, then upload the file where your"
                    + " teacher asks."),
            Html.of("label", Html.of("span", "Your name or student number"), name),
            Icon.DOWNLOAD
                .captioned("Download all answers", () -> HandIn.downloadAll(works, student, host))
                .styled("primary", true)
                .flag("disabled", started.isEmpty()),
            Html.of("p.aside", state))
        .with("id", HAND_IN_CARD)
        .with("tabindex", "-1");
  }

  private static Html link(Workspace work) {
    return Html.of("a").with("href", Page.address(work));
  }

  private static Html title(Workspace work) {
    return Html.of("span.title", Html.sentence(work.statement().title()));
  }
}
