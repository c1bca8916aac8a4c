package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.Source;
import dev.nerode.syntax.picture.MermaidDiagram.Vertex;
import dev.nerode.syntax.picture.Picture.Line;
import dev.nerode.syntax.picture.Picture.Look;
import dev.nerode.syntax.picture.Picture.Note;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Notation;

/** The statements of a Mermaid state diagram. */
final class MermaidStates {
  private static final String TERMINAL = "[*]";

  /** No typed id has a space. */
  private static final String START = "[*] start";

  private static final String END = "[*] end";

  private final Cursor cursor;
  private final MermaidDiagram diagram;
  private final Source source;

  MermaidStates(Cursor cursor, MermaidDiagram diagram, Source source) {
    this.cursor = cursor;
    this.diagram = diagram;
    this.source = source;
  }

  void read() {
    for (MermaidDiagram.skipBlanks(cursor); !cursor.atEnd(); MermaidDiagram.skipBlanks(cursor)) {
      Place place = cursor.place();
      String word = id();
      if (word.startsWith("#")) {
        cursor.skipPast("\n");
      } else if (word.equalsIgnoreCase("state") && diagram.commandFollows()) {
        declaration(place);
      } else if (word.equalsIgnoreCase("note") && diagram.commandFollows()) {
        note(place);
      } else if (!diagram.readsCommon(word)) {
        statement(word, place);
      }
    }
  }

  /** "p", "p : description" or "p --> q : label". */
  private void statement(String first, Place place) {
    Vertex from = state(first, true, place);
    if (cursor.skip("-->") || cursor.skip("->")) {
      cursor.skipSpacesOfLine();
      Place target = cursor.place();
      Vertex to = state(id(), false, target);
      String label = cursor.skip(":") ? text() : "";
      diagram.addLine(new Line(from.id, to.id, label.replace('\n', ','), true, false, place));
    } else if (cursor.skip(":")) {
      describe(from, text(), place);
    }
    requireEnd();
  }

  /** A description that starts with the state's id, as "p/1" does, is its name. */
  private void describe(Vertex state, String description, Place place) {
    if (description.startsWith(state.id)) {
      state.text = description;
    }
    diagram.addNote(new Note(description, state.id, place));
  }

  /** What follows "state": an id, or a name in quotes, "as" and an id. */
  private void declaration(Place place) {
    String name = null;
    if (cursor.skip("\"")) {
      name = MermaidText.shown(cursor.take(c -> c != '"' && c != '\n'));
      cursor.skip("\"");
      cursor.skipSpacesOfLine();
      if (!cursor.skip("as")) {
        throw MermaidDiagram.fault(
            "The state's id is missing here. Write it as in: state \"even\" as q0", cursor.place());
      }
      cursor.skipSpacesOfLine();
    }
    Vertex state = state(id(), true, place);
    if (name != null) {
      state.text = name;
    }
    if (cursor.sees("<<") || cursor.sees("[[")) {
      throw MermaidDiagram.unsupported("a choice, a fork or another special state", place);
    } else if (cursor.skip(":")) {
      describe(state, text(), place);
    }
    requireEnd();
  }

  /** What follows "note": its side, its state and its text, on one line or up to "end note". */
  private void note(Place place) {
    if (cursor.sees("\"")) {
      diagram.addNote(new Note(text(), null, place));
      return;
    }
    id();
    cursor.skipSpacesOfLine();
    cursor.skip("of");
    cursor.skipSpacesOfLine();
    String about = id();
    cursor.skipSpacesOfLine();
    if (cursor.skip(":")) {
      diagram.addNote(new Note(text(), about, place));
      return;
    }
    StringBuilder text = new StringBuilder();
    for (cursor.skipSpaces(); !cursor.skip("end note"); cursor.skipSpaces()) {
      if (cursor.atEnd()) {
        throw MermaidDiagram.fault("This note is never closed. Add a line: end note", place);
      }
      text.append(cursor.take(c -> !Notation.isSpace(c))).append(' ');
    }
    diagram.addNote(new Note(text.toString(), about, place));
  }

  /** The state of an id just read, with its class. [*] is the start at an arrow's tail. */
  private Vertex state(String id, boolean tail, Place place) {
    if (id.isEmpty() || id.startsWith("|")) {
      throw MermaidDiagram.fault(
          "A state's name is missing here. Write each transition as in: p --> q : a", place);
    } else if (id.contains("((")) {
      source.unexplained(
          "unclear-node",
          "A state diagram has no shapes, so the brackets of "
              + Notation.quoted(id)
              + " are part of the state's name. Remove them, and mark an accepting state as"
              + " in: q1 --> [*]",
          place);
    }
    Vertex state =
        id.equals(TERMINAL)
            ? diagram.vertex(tail ? START : END, tail ? Look.POINT : Look.END, place)
            : diagram.vertex(id, Look.STATE, place);
    cursor.skipSpacesOfLine();
    diagram.readClass(state);
    cursor.skipSpacesOfLine();
    return state;
  }

  private String id() {
    return cursor.take(
        c ->
            !Notation.isSpace(c)
                && ":;{".indexOf(c) < 0
                && (c != '-' || diagram.isHyphen(c))
                && !cursor.sees("%%")
                && !cursor.sees("<<"));
  }

  /** The text after a colon. A semicolon ends it only before another statement, or nothing. */
  private String text() {
    StringBuilder text = new StringBuilder();
    String piece = piece();
    text.append(piece);
    while (cursor.skip(";")) {
      if (!MermaidText.endsInCode(piece) && statementFollows(text)) {
        break;
      }
      piece = piece();
      text.append(';').append(piece);
    }
    return MermaidText.shown(text.toString());
  }

  private boolean statementFollows(StringBuilder before) {
    if (diagram.atStatementEnd()) {
      return !before.toString().isBlank();
    }
    String all = source.text();
    int end = cursor.offset();
    while (end < all.length() && ";\n".indexOf(all.charAt(end)) < 0) {
      end++;
    }
    String next = all.substring(cursor.offset(), end);
    return next.contains("->") || next.contains(":") || next.startsWith("class ");
  }

  private String piece() {
    return cursor.take(c -> c != '\n' && c != ';' && !cursor.sees("%%"));
  }

  private void requireEnd() {
    if (cursor.sees("{")) {
      throw MermaidDiagram.unsupported("a state with states inside it", cursor.place());
    } else if (!diagram.atStatementEnd() && !afterSemicolon()) {
      throw MermaidDiagram.fault(
          "The line cannot be read from here. Write one transition on a line, as in: p --> q : a",
          cursor.place());
    }
  }

  private boolean afterSemicolon() {
    int at = cursor.offset() - 1;
    while (at > 0 && Notation.isSpace(source.text().charAt(at))) {
      at--;
    }
    return source.text().charAt(at) == ';';
  }
}
