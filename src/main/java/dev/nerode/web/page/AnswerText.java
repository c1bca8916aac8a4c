package dev.nerode.web.page;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.Machine;
import dev.nerode.web.check.Decoder;
import dev.nerode.web.check.Encoder;
import dev.nerode.web.check.Finding;
import dev.nerode.web.check.Statement;
import dev.nerode.web.editor.Draft;
import java.util.Optional;

/** A draft as the text that is checked, handed in and kept. */
final class AnswerText {
  /** Students' browsers hold drafts in this form, so a new one needs a new number. */
  private static final String VERSION = "1";

  private AnswerText() {}

  /** The text that is checked and downloaded. */
  static String of(Draft draft, Statement statement) {
    String typed = draft.text();
    return typed != null ? typed : file(draft.drawing(), statement).text();
  }

  static Machine.Written file(Drawing drawing, Statement statement) {
    return statement.workbench().file(drawing, statement.alphabet());
  }

  /** The text that a student can edit: what was typed, or else the table of a drawing or a file. */
  static String editable(Workspace work) {
    Drawing drawing = work.editor().drawing();
    String typed = work.editor().draft().text();
    if (typed != null && (!Finding.isXml(typed) || drawing.size() == 0)) {
      return work.finding()
          .filter(found -> found.text().equals(typed))
          .map(Finding::editable)
          .orElse(typed);
    }
    Statement statement = work.statement();
    return drawing.size() == 0 ? "" : statement.workbench().table(drawing, statement.alphabet());
  }

  static String kept(Draft draft) {
    Encoder out = new Encoder().text(VERSION).drawing(draft.drawing());
    return out.optional(draft.text(), out::text).toString();
  }

  /** The draft that was kept; nothing if another version or another program wrote the text. */
  static Optional<Draft> recalled(String kept) {
    try {
      Decoder in = new Decoder(kept);
      return in.text().equals(VERSION)
          ? Optional.of(new Draft(in.drawing(), in.optional(in::text)))
          : Optional.empty();
    } catch (IndexOutOfBoundsException | IllegalArgumentException damaged) {
      return Optional.empty();
    }
  }
}
