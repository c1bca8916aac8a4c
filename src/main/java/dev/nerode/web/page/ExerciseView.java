package dev.nerode.web.page;

import dev.nerode.diagram.Highlight;
import dev.nerode.feedback.FeedbackView;
import dev.nerode.grading.AnswerKind;
import dev.nerode.graph.Drawing;
import dev.nerode.kind.Workbench;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.web.check.Finding;
import dev.nerode.web.check.Statement;
import dev.nerode.web.check.StepsView;
import dev.nerode.web.editor.Editor;
import dev.nerode.web.editor.EditorView;
import dev.nerode.web.editor.TableView;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One exercise: its statement, the place to answer it, and the verdict. */
final class ExerciseView {
  private static final String TEXT_FIELD = "answer-text";

  private final Workspace work;
  private final Page page;
  private final Host host;
  private final Statement statement;
  private final Editor editor;
  private final Workbench.Typing typing;

  ExerciseView(Workspace work, Page page, Host host) {
    this.work = work;
    this.page = page;
    this.host = host;
    statement = work.statement();
    editor = work.editor();
    typing = statement.workbench().typing(statement.kind(), statement.alphabet());
  }

  Html html() {
    Highlight highlight = highlight();
    Html answer =
        Html.of(
            "div.answer",
            switch (statement.kind().entry()) {
              case CANVAS, CANVAS_OR_LINE ->
                  Html.nothing().add(drawing(highlight), tableOrText(highlight));
              case LINE -> typed(textArea(2).styled("expression", true), keypad(), help());
              case LISTING -> typed(textArea(7), help(), diagram(highlight));
              case TEXT -> typed(textArea(7));
            },
            page.hasPlayground() ? work.playground().html(work) : Html.nothing());
    boolean runs = statement.kind().entry() != AnswerKind.Entry.TEXT;
    Html side =
        Html.of(
            "div.side",
            statement.isPlayground() ? findings() : new VerdictView(work, page).html(),
            runs ? work.stepper().html(work) : Html.nothing());
    return Html.nothing().add(statement(), Html.of("div.workspace", answer, side));
  }

  private Highlight highlight() {
    List<FeedbackView.Advice> hints =
        work.freshFinding().map(found -> found.feedback().hints()).orElse(List.of()).stream()
            .limit(work.hintsShown())
            .toList();
    return work.stepper()
        .highlight(work)
        .repair(
            hints.stream().flatMap(hint -> hint.states().stream()).toList(),
            hints.stream().flatMap(hint -> hint.arrows().stream()).toList());
  }

  private Html findings() {
    List<Html> findings =
        work.finding().map(Finding::feedback).map(VerdictView::remarks).orElse(List.of());
    return Html.of("section.card.verdict").add(findings).flag("hidden", findings.isEmpty());
  }

  private Html statement() {
    Html facts = Html.of("ul.facts");
    if (statement.isPlayground()) {
      facts.add(Html.of("li.plain", page.alphabetField()));
    } else {
      facts.add(Html.of("li", statement.kind().name()));
      if (statement.alphabet().size() > 0) {
        facts.add(Html.of("li", "Alphabet " + Notation.shortened(statement.alphabet().toString())));
      }
      statement.limits().forEach(limit -> facts.add(Html.of("li", limit)));
      facts.add(examples("Accept", statement.accepts()), examples("Reject", statement.rejects()));
    }
    return Html.of(
            "section.statement",
            Html.of("h1", Html.sentence(statement.title()))
                .with("id", Page.HEADING)
                .with("tabindex", "-1"),
            Html.of("p.prompt", Html.sentence(statement.prompt())),
            facts)
        .add(Html.of("div.givens").add(statement.given().stream().map(this::given).toList()));
  }

  private Html examples(String verb, List<String> words) {
    return words.isEmpty()
        ? Html.nothing()
        : Html.of("li.plain.words", Html.of("span", verb))
            .add(words.stream().map(word -> page.wordButton(work, word)).toList());
  }

  private Html given(Statement.Exhibit given) {
    Html head = Html.of("div.bar", Html.of("h2", given.heading()));

    Drawing drawing = given.drawing();
    if (drawing != null && work.isDrawn()) {
      head.add(
          Html.button(
              ".quiet", () -> editor.replace(drawing, null), Html.text("Start from a copy")));
    }
    return Html.of(
        "section.card.given",
        head,
        Html.of("div.shown", Html.trusted(given.picture() + given.markup())));
  }

  private Html bar() {
    return Html.nothing()
        .add(
            Html.of(
                "div.bar",
                Html.of("h2", statement.isPlayground() ? "Your automaton" : "Your answer"),
                statement.isPlayground()
                    ? Html.nothing()
                    : VerdictView.badge(work).with("aria-hidden", "true"),
                EditorView.history(editor),
                Html.of(
                    "div.group",
                    Icon.OPEN
                        .captioned("Open", host::chooseFile)
                        .labelled("Open a file")
                        .styled("quiet", true),
                    Icon.DOWNLOAD
                        .captioned("Download", () -> HandIn.download(work, host))
                        .labelled("Download this answer")
                        .styled("quiet", true)
                        .flag("disabled", !work.isStarted()))),
            Html.of("p.refusal", Html.sentence(work.notice())).with("role", "alert"),
            Html.of(
                "p.instructions", Html.sentence((statement.instructions() + warnings()).strip())));
  }

  /**
   * A drawing downloads as a file, so the student must hear if that format's own tool fails on it.
   */
  private String warnings() {
    return AnswerText.file(editor.drawing(), statement).warnings().stream()
        .map(warning -> " " + warning.message())
        .collect(Collectors.joining());
  }

  private Html drawing(Highlight highlight) {
    return Html.of(
            "section.card.editor",
            bar(),
            EditorView.drawing(editor, work.pointer(), highlight),
            Html.of(
                "p.instructions",
                work.hasNoPicture()
                    ? "What counts now is your text, which has no picture. Drawing replaces it."
                    : ""),
            EditorView.keys())
        .styled("outdated", work.hasNoPicture());
  }

  private Html tableOrText(Highlight highlight) {
    boolean text = work.showsText();
    Html tabs =
        Html.of(
            "div.tabs",
            Html.button("", () -> work.showText(false), Html.text("Table")).pressed(!text),
            Html.button("", () -> work.showText(true), Html.text("Text")).pressed(text));
    Html card =
        Html.of("section.card.table", Html.of("div.bar", Html.of("h2", "Transitions"), tabs));
    if (!text) {
      return card.add(
          Html.of("div.beside", reminder(), TableView.of(editor, highlight.pathStates())));
    }
    return card.add(textArea(6), help());
  }

  /** The given tables once more, since a construction is worked from one table to the other. */
  private Html reminder() {
    Html tables = Html.of("div.reminder").with("aria-hidden", "true");
    statement.given().stream()
        .filter(given -> given.drawing() != null)
        .forEach(
            given ->
                tables.add(
                    Html.of(
                        "div", Html.of("p.aside", given.heading()), Html.trusted(given.markup()))));
    return tables;
  }

  private Html typed(Html... parts) {
    return Html.of("section.card.editor", bar()).add(parts);
  }

  private Html keypad() {
    Html keys = Html.of("div.keypad").with("role", "group").with("aria-label", "Insert a symbol");
    Alphabet alphabet = statement.alphabet();
    for (String key : Stream.concat(alphabet.symbols().stream(), typing.keys().stream()).toList()) {
      String inserted = alphabet.hasNames() && alphabet.contains(key) ? key + " " : key;
      keys.add(Html.button(".symbol", () -> host.insert(TEXT_FIELD, inserted), Html.text(key)));
    }
    return keys;
  }

  private Html help() {
    return Html.of("p.aside.foot", Html.sentence(typing.help()))
        .flag("hidden", typing.help().isEmpty());
  }

  /** The machine as it was last read. */
  private Html diagram(Highlight highlight) {
    return work.finding()
        .map(Finding::picture)
        .map(picture -> StepsView.picture(picture, highlight).with("id", "diagram"))
        .orElseGet(Html::nothing);
  }

  private Html textArea(int leastRows) {
    String text = AnswerText.editable(work);
    int rows = (int) text.chars().filter(character -> character == '\n').count() + 1;
    // A browser drops the first line end of a text area.
    return Html.of("textarea", "\n" + text)
        .literal("Your answer as text")
        .with("id", TEXT_FIELD)
        .with("placeholder", typing.placeholder())
        .with("rows", String.valueOf(Math.min(20, Math.max(leastRows, rows))))
        .on("input", editor::type);
  }
}
