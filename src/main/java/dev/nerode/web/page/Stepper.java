package dev.nerode.web.page;

import dev.nerode.diagram.Highlight;
import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import dev.nerode.text.English;
import dev.nerode.text.Notation;
import dev.nerode.web.check.Finding;
import dev.nerode.web.html.Html;
import dev.nerode.web.html.Icon;
import java.util.List;
import java.util.Optional;

/** The word that a student is trying, and how much of it has been read. */
final class Stepper {
  /** The id of its card. */
  static final String CARD = "stepper";

  private static final int LONGEST_TYPED = 200;

  private String word = "";
  private int read;
  private boolean active;

  String word() {
    return word;
  }

  /** Starts on a word, before its first symbol. */
  void start(String other) {
    word = other;
    read = 0;
    active = true;
  }

  /** The states after what has been read, and the arrows that led there. */
  Highlight highlight(Workspace work) {
    List<List<Integer>> states = trace(work).map(Finding.Trace::states).orElse(List.of());
    if (states.isEmpty()) {
      return Highlight.NONE;
    }
    List<Integer> now = states.get(read);
    List<Integer> before = read == 0 ? List.of() : states.get(read - 1);
    return Highlight.NONE.path(
        now,
        work.editor().drawing().arrows().stream()
            .filter(
                arrow ->
                    arrow.isEpsilon()
                        ? now.contains(arrow.from())
                        : before.contains(arrow.from()) && arrow.label().equals(symbol(read - 1)))
            .toList());
  }

  Html html(Workspace work) {
    Html field =
        Html.field("Word to try", word)
            .with("id", "word")
            .with("placeholder", active ? Notation.EMPTY_WORD : "Type a word")
            .with("maxlength", String.valueOf(LONGEST_TYPED))
            .on("input", typed -> follow(typed, work.statement().alphabet()));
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
    }
    // The last trace stays until the next one comes, so that nothing flickers.
    Optional<Finding.Trace> trace = work.finding().map(Finding::trace).filter(any -> active);
    trace.ifPresent(way -> card.add(outcome(way, work)));
    if (trace.filter(way -> !way.states().isEmpty()).isPresent()) {
      card.add(
          tape(), Html.of("p.aside", Html.sentence(position(work))).with("aria-live", "polite"));
    }
    return card;
  }

  /** While a word is typed, the drawing shows where it has got to. */
  private void follow(String typed, Alphabet alphabet) {
    start(typed.equals(Notation.EMPTY_WORD) && !alphabet.spells(typed) ? "" : typed);
    read = length();
  }

  private void stop() {
    start("");
    active = false;
  }

  private Optional<Finding.Trace> trace(Workspace work) {
    return work.freshFinding().map(Finding::trace).filter(way -> active && way.word().equals(word));
  }

  private static Html outcome(Finding.Trace trace, Workspace work) {
    Alphabet alphabet = work.statement().alphabet();
    return Html.of(
            "p.outcome",
            Html.text("Your answer "),
            Html.of("strong", trace.accepted() ? "accepts" : "rejects"),
            Html.sentence(" " + Notation.quoted(trace.word()) + "."),
            Html.text(
                alphabet.spells(trace.word()) || work.statement().isPlayground()
                    ? ""
                    : " It has a symbol that is not in " + alphabet + "."))
        .with("aria-live", "polite");
  }

  private Html tape() {
    Html cells = Html.of("div.cells");
    for (int i = 0; i < Math.min(length(), LONGEST_TYPED); i++) {
      int after = i + 1;
      cells.add(
          Html.button("", () -> read = after, Html.text(symbol(i)))
              .with("tabindex", "-1")
              .styled("read", after <= read)
              .styled("last", after == read));
    }
    return Html.of(
        "div.tape",
        step(Icon.BACK, "Step back", read - 1),
        cells,
        step(Icon.FORWARD, "Step forward", read + 1));
  }

  /** Not a disabled button at either end, since that would lose the keyboard's focus. */
  private Html step(Icon icon, String label, int to) {
    boolean possible = to >= 0 && to <= length();
    return Html.button("", () -> read = possible ? to : read, icon.html())
        .labelled(label)
        .with("aria-disabled", String.valueOf(!possible));
  }

  private String position(Workspace work) {
    List<List<Integer>> states = trace(work).map(Finding.Trace::states).orElse(List.of());
    if (states.isEmpty()) {
      return "…";
    }
    Drawing drawing = work.freshFinding().map(Finding::picture).orElseThrow();
    List<String> names = states.get(read).stream().map(drawing::name).toList();
    String prefix = word.substring(0, word.offsetByCodePoints(0, read));
    return (read == 0 ? "At the start" : "After " + Notation.quoted(prefix))
        + (names.isEmpty()
            ? " it is in no state: a transition is missing."
            : " it is in " + English.some(names, 8) + ".");
  }

  private int length() {
    return word.codePointCount(0, word.length());
  }

  private String symbol(int index) {
    return Alphabet.text(word.codePointAt(word.offsetByCodePoints(0, index)));
  }
}
