package dev.nerode.web.page;

import dev.nerode.grading.AnswerKind;
import dev.nerode.grading.result.Status;
import dev.nerode.graph.Drawing;
import dev.nerode.text.Alphabet;
import dev.nerode.text.Notation;
import dev.nerode.web.check.Finding;
import dev.nerode.web.check.Request;
import dev.nerode.web.check.Statement;
import dev.nerode.web.editor.Draft;
import dev.nerode.web.editor.Editor;
import dev.nerode.web.editor.Palette;
import dev.nerode.web.editor.Pointer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A student's work on one exercise, and what the worker has said of it. */
final class Workspace {
  private final Host host;
  private final Jobs jobs;
  private final Statement statement;
  private final Editor editor;
  private final Pointer pointer;
  private final Stepper stepper = new Stepper();
  private final Playground playground;
  private Draft settled;
  private String answer;
  private @Nullable Request asked;
  private @Nullable Finding finding;
  private int hintsShown;
  private boolean showsText;
  private boolean unsaved;
  private String notice = "";

  Workspace(Statement statement, Host host, Jobs jobs) {
    this.statement = statement;
    this.host = host;
    this.jobs = jobs;
    settled = host.recall(key()).flatMap(AnswerText::recalled).orElse(Draft.EMPTY);
    answer = AnswerText.of(settled, statement);
    showsText = settled.text() != null && !Finding.isXml(answer);
    editor = new Editor(palette(statement.alphabet()), settled);
    pointer = new Pointer(editor);
    playground = new Playground(statement.id(), jobs);
  }

  Statement statement() {
    return statement;
  }

  Editor editor() {
    return editor;
  }

  Pointer pointer() {
    return pointer;
  }

  Stepper stepper() {
    return stepper;
  }

  Playground playground() {
    return playground;
  }

  /** The text that is checked and handed in. */
  String answer() {
    return answer;
  }

  boolean isStarted() {
    return !settled.isEmpty();
  }

  /** Whether there is a canvas. */
  boolean isDrawn() {
    return statement.kind().isDrawn();
  }

  /** The latest finding, which may be about an earlier version. */
  Optional<Finding> finding() {
    return isStarted() ? Optional.ofNullable(finding) : Optional.empty();
  }

  /** The finding, if it is about the answer as it is now. */
  Optional<Finding> freshFinding() {
    return finding().filter(found -> found.text().equals(answer));
  }

  boolean isSolved() {
    return finding().map(found -> found.feedback().status() == Status.CORRECT).orElse(false);
  }

  /** Whether typed text is being checked that the canvas does not show. */
  boolean hasNoPicture() {
    return editor.draft().text() != null
        && finding().map(found -> found.picture() == null).orElse(false);
  }

  int hintsShown() {
    return hintsShown;
  }

  void showHint() {
    hintsShown++;
  }

  boolean showsText() {
    return showsText;
  }

  void showText(boolean text) {
    showsText = text;
  }

  /** Whether the browser refused to keep the latest version. */
  boolean isUnsaved() {
    return unsaved;
  }

  /** Why the last file could not be opened, or "". */
  String notice() {
    return notice;
  }

  Palette palette(Alphabet alphabet) {
    AnswerKind kind = statement.kind();
    return new Palette(
        alphabet, kind.has(AnswerKind.Trait.EMPTY_MOVES), kind.has(AnswerKind.Trait.DETERMINISTIC));
  }

  /** Keeps and checks the answer if it has changed. */
  void settle() {
    if (editor.draft() != settled && !pointer.isDown()) {
      settled = editor.draft();
      answer = AnswerText.of(settled, statement);
      unsaved = !host.keep(key(), AnswerText.kept(settled));
      notice = "";
      playground.clear();
    }
    Request request = Request.check(statement.id(), answer, stepper.word(statement.alphabet()));
    if (isStarted() && !request.equals(asked)) {
      asked = request;
      jobs.submit(
          request,
          reply ->
              take(reply.map(Finding::decode).orElseGet(() -> Finding.failed(request.content()))));
    }
  }

  /** Takes over what another tab has kept since, so that neither overwrites newer work. */
  void recall() {
    host.recall(key())
        .filter(kept -> !unsaved && !kept.equals(AnswerText.kept(settled)))
        .flatMap(AnswerText::recalled)
        .ifPresent(newer -> editor.replace(newer.drawing(), newer.text()));
  }

  /** Makes a file the answer, unless there is no answer in it. */
  void open(String name, byte[] file) {
    jobs.submit(
        Request.open(statement.id(), file),
        reply -> opened(name, reply.map(Finding::decode).orElseGet(() -> Finding.failed(""))));
  }

  private void opened(String name, Finding found) {
    if (found.text().isEmpty()) {
      notice =
          Notation.quoted(name) + " was not opened. " + found.feedback().remarks().get(0).message();
      return;
    }
    take(found);
    Drawing picture = isDrawn() ? found.picture() : null;
    editor.replace(picture == null ? Draft.EMPTY.drawing() : picture, found.text());
    showsText = picture == null;
  }

  private void take(Finding found) {
    if (finding == null || !finding.feedback().hints().equals(found.feedback().hints())) {
      hintsShown = 0;
    }
    finding = found;
    Drawing picture = found.picture();
    if (isDrawn() && picture != null && found.text().equals(editor.draft().text())) {
      Draft before = editor.draft();
      editor.picture(picture);
      if (editor.draft() != before) {
        pointer.cancel();
      }
    }
  }

  private String key() {
    return "answer/" + statement.id();
  }
}
