package dev.nerode.web.page;

import dev.nerode.graph.Drawing;
import dev.nerode.kind.regular.automata.FiniteAutomaton;
import dev.nerode.kind.regular.write.AnswerWriter;
import dev.nerode.kind.regular.write.JflapWriter;
import dev.nerode.syntax.FileType;
import dev.nerode.text.Alphabet;
import dev.nerode.web.check.Decoder;
import dev.nerode.web.check.Encoder;
import dev.nerode.web.editor.Draft;
import java.util.Optional;
import java.util.stream.Stream;

/** A draft as the text that is checked, handed in and kept. */
final class AnswerText {
  /** Students' browsers hold drafts in this form, so a new one needs a new number. */
  private static final String VERSION = "1";

  private AnswerText() {}

  /** The text that is checked and downloaded. */
  static String of(Draft draft) {
    String typed = draft.text();
    return typed != null ? typed : drawn(draft.drawing());
  }

  /** The text that a student can edit: what was typed, or else the drawing's table. */
  static String editable(Draft draft, Alphabet alphabet) {
    String typed = draft.text();
    if (typed != null && (!isXml(typed) || draft.drawing().size() == 0)) {
      return typed;
    }
    FiniteAutomaton drawing =
        new FiniteAutomaton(alphabet, draft.drawing().states(), draft.drawing().arrows());
    return drawing.size() == 0 ? "" : AnswerWriter.write(FileType.TABLE, drawing);
  }

  static boolean isXml(String text) {
    return text.stripLeading().startsWith("<");
  }

  /** A JFLAP file, unless the drawing came from elsewhere with what JFLAP cannot hold. */
  static String drawn(Drawing plain) {
    FiniteAutomaton drawing = new FiniteAutomaton(Alphabet.EMPTY, plain.states(), plain.arrows());
    boolean printable =
        Stream.concat(
                drawing.states().stream()
                    .map(state -> state.name() + state.note().replace('\n', ' ')),
                drawing.arrows().stream().map(Drawing.Arrow::label))
            .allMatch(text -> text.chars().allMatch(c -> c >= ' ' && c < 0xFFFE));
    return printable && drawing.starts().length < 2
        ? JflapWriter.write(drawing)
        : AnswerWriter.write(FileType.YAML, drawing);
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
