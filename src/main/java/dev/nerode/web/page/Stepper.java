package dev.nerode.web.page;

import dev.nerode.diagram.Highlight;
import dev.nerode.feedback.Narration;
import dev.nerode.graph.Drawing;
import dev.nerode.graph.Trace;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.web.check.Finding;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;
import java.util.Optional;

/** The word that a student is trying, and which frame of its trace is shown. */
final class Stepper {
  /** The id of its card. */
  static final String CARD = "stepper";

  private static final int LONGEST_TYPED = 200;

  private String typed = "";

  /** It may lie past the trace's end, which is not known until the worker replies. */
  private int frame;

  private boolean active;

  /** What was typed, as a word. */
  String word(Alphabet alphabet) {
    return alphabet.word(typed);
  }

  /** Starts on a word, before its first symbol. */
  void start(String word) {
    typed = word;
    frame = 0;
    active = true;
  }

  /** The states after what has been read, and the arrows that led there. */
  Highlight highlight(Workspace work) {
    return playable(work)
        .map(trace -> trace.frames().get(shown(trace)))
        .map(now -> Highlight.NONE.path(now.states(), now.arrows()))
        .orElse(Highlight.NONE);
  }

  Html html(Workspace work) {
    Html field =
        Html.field("Word to try", typed)
            .with("id", "word")
            .with("placeholder", active ? Notation.EMPTY_WORD : "Type a word")
            .with("maxlength", String.valueOf(LONGEST_TYPED))
            .on("input", text -> follow(text, work.statement().alphabet()));
    Html row =
        Html.of(
            "div.row",
            field,
            Html.button(".symbol", () -> start(""), Html.text(Notation.EMPTY_WORD))
                .labelled("Try the empty word"));
    Html card =
        Html.of("section.card.stepper", Html.of("h2", "Try a word"), row)
            .styled("active", active)
            .with("id", CARD)
            .with("tabindex", "-1");
    if (active) {
      row.add(Icon.CROSS.button("Stop trying words", this::stop));
      // The last trace stays until the next one comes, so that nothing flickers.
      work.finding().map(Finding::trace).ifPresent(trace -> card.add(run(trace, work)));
    }
    return card;
  }

  /** While a word is typed, the drawing shows where it has got to. */
  private void follow(String text, Alphabet alphabet) {
    start(text.equals(Notation.EMPTY_WORD) && !alphabet.spells(text) ? "" : text);
    frame = Integer.MAX_VALUE;
  }

  private void stop() {
    start("");
    active = false;
  }

  /** The trace of this very word through the picture of the answer as it is now. */
  private Optional<Trace> playable(Workspace work) {
    return work.freshFinding()
        .filter(found -> active && found.picture() != null)
        .map(Finding::trace)
        .filter(trace -> trace.word().equals(word(work.statement().alphabet())));
  }

  private int shown(Trace trace) {
    return Math.min(frame, trace.frames().size() - 1);
  }

  private List<Html> run(Trace trace, Workspace work) {
    Alphabet alphabet = work.statement().alphabet();
    Html outcome =
        Html.of(
                "p.outcome",
                Html.text("Your answer "),
                Html.of("strong", Narration.verb(trace.ending())),
                Html.sentence(" " + Notation.quoted(trace.word()) + "."),
                Html.text(
                    alphabet.spells(trace.word()) || work.statement().isPlayground()
                        ? ""
                        : " It has a symbol that is not in " + alphabet + "."))
            .with("aria-live", "polite");
    String store = trace.frames().isEmpty() ? "" : trace.frames().get(shown(trace)).store();
    Html held = Html.of("p.store", store).with("aria-live", "polite");
    Drawing picture = work.finding().map(Finding::picture).orElse(null);
    if (picture == null) {
      return List.of(outcome, held);
    }
    String position =
        playable(work).isEmpty() ? "…" : Narration.position(trace, shown(trace), picture, alphabet);
    return List.of(
        outcome,
        tape(trace),
        Html.of("p.aside", Html.sentence(position)).with("aria-live", "polite"),
        held);
  }

  private Html tape(Trace trace) {
    int now = shown(trace);
    List<Trace.Tape> tapes = trace.frames().get(now).tapes();
    Html cells = Html.of(tapes.isEmpty() ? "div.cells" : "div.bands");
    tapes.forEach(tape -> cells.add(band(tape)));
    for (int i = 1; tapes.isEmpty() && i < trace.frames().size() && i <= LONGEST_TYPED; i++) {
      int after = i;
      cells.add(
          Html.button(
                  "", () -> frame = after, Html.text(Notation.word(trace.frames().get(i).read())))
              .with("tabindex", "-1")
              .styled("read", i <= now)
              .styled("last", i == now));
    }
    return Html.of(
        "div.tape",
        step(Icon.BACK, "Step back", now - 1, trace),
        cells,
        step(Icon.FORWARD, "Step forward", now + 1, trace));
  }

  private static Html band(Trace.Tape tape) {
    Html band = Html.of("div.band");
    for (int at = 0; at < tape.cells().size(); at++) {
      band.add(Html.of("span", tape.cells().get(at)).styled("head", at == tape.head()));
    }
    return band;
  }

  /** Not a disabled button at either end, since that would lose the keyboard's focus. */
  private Html step(Icon icon, String label, int to, Trace trace) {
    boolean possible = to >= 0 && to < trace.frames().size();
    return Html.button("", () -> frame = possible ? to : frame, icon.html())
        .labelled(label)
        .with("aria-disabled", String.valueOf(!possible));
  }
}
