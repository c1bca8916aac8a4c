package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.syntax.latex.Tex;
import dev.nerode.syntax.picture.TikzPicture.Trait;
import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.syntax.typed.Cursor;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reads a picture's commands. It runs no TeX, so it refuses a command that it does not know. */
final class TikzParser {
  static final String BEGIN = "\\begin{tikzpicture}";

  private static final List<String> PATHS =
      List.of(
          "node",
          "path",
          "draw",
          "coordinate",
          "fill",
          "filldraw",
          "shade",
          "clip",
          "useasboundingbox");

  private final String tex;
  private final Cursor cursor;
  private final TikzOptions options = new TikzOptions();
  private final TikzPicture picture =
      new TikzPicture(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** The traits that the open environments and braces set, innermost first. */
  private final Deque<Set<Trait>> scopes = new ArrayDeque<>(List.of(EnumSet.noneOf(Trait.class)));

  TikzParser(String text) {
    tex = TikzPicture.withoutComments(text);
    cursor = new Cursor(tex);
  }

  TikzPicture picture() {
    TikzPicture.requireOnePicture(tex);
    int begin = tex.contains(BEGIN) ? tex.indexOf(BEGIN) : firstPath();
    while (cursor.offset() < begin) {
      if (cursor.next() == '\\') {
        setsStyles(cursor.take(Character::isLetter));
      }
    }
    for (cursor.skipSpaces();
        !cursor.atEnd() && !cursor.sees("\\end{tikzpicture}");
        cursor.skipSpaces()) {
      if (!cursor.skip(";")) {
        command();
      }
    }
    if (cursor.atEnd() && tex.contains(BEGIN)) {
      throw fault("The picture is cut short. Add \\end{tikzpicture}.", cursor.place());
    }
    return picture;
  }

  /** Where a picture starts that is handed in without its environment. */
  private int firstPath() {
    return Stream.of("\\node", "\\path", "\\draw", "\\coordinate", "\\foreach", "\\begin{scope}")
        .mapToInt(tex::indexOf)
        .filter(at -> at >= 0)
        .min()
        .orElse(0);
  }

  /** Whether a command inside a path shows that the path's semicolon is missing. */
  static boolean endsPath(String command) {
    return PATHS.contains(command) || command.equals("end") || command.equals("begin");
  }

  /** The refusal of a command, or of a word in a path, that draws what only TeX can work out. */
  static InputException needsTex(String command, Place place) {
    return fault(
        "Nerode does not run TeX, so it cannot read "
            + Notation.shortened(command)
            + ". Write out each state with \\node, and each transition with edge.",
        place);
  }

  static InputException fault(String message, Place place) {
    return new InputException("tikz-syntax", message, place);
  }

  private void command() {
    Place place = cursor.place();
    if (cursor.skip(BEGIN) || cursor.skip("\\begin{scope}") || cursor.skip("{")) {
      open(options.traits(optional('[', ']')));
    } else if (scopes.size() > 1 && (cursor.skip("\\end{scope}") || cursor.skip("}"))) {
      scopes.pop();
    } else if (cursor.skip("\\begin{pgfonlayer}") || cursor.skip("\\end{pgfonlayer}")) {
      optional('{', '}');
    } else if (!cursor.skip("\\")) {
      throw fault("A command should start here. Check for a stray ; before it.", place);
    } else {
      String name = cursor.take(Character::isLetter);
      if (PATHS.contains(name)) {
        int unclosed = new TikzPath(cursor, options, picture, scopes.getFirst()).read(name);
        for (int brace = 0; brace < unclosed; brace++) {
          open(Set.of());
        }
      } else if (!setsStyles(name) && !Tex.plain("\\" + name).isEmpty()) {
        throw needsTex("\\" + name, place);
      }
    }
  }

  private void open(Set<Trait> traits) {
    scopes.push(TikzOptions.inherit(scopes.getFirst(), traits));
    TreeLimits.require(scopes.size(), 0);
  }

  private boolean setsStyles(String command) {
    if (command.equals("tikzset")) {
      Set<Trait> traits = options.traits(optional('{', '}'));
      scopes.push(TikzOptions.inherit(scopes.pop(), traits));
    } else if (command.equals("tikzstyle")) {
      String name = optional('{', '}').strip();
      boolean adds = cursor.take(c -> c == '+' || c == '=' || c == ' ').contains("+");
      options.define(name, optional('[', ']'), adds);
    } else if (command.equals("usetikzlibrary")) {
      optional('{', '}');
    } else {
      return false;
    }
    return true;
  }

  private String optional(char open, char close) {
    cursor.skipSpaces();
    return cursor.peek() == open ? cursor.bracketed(close) : "";
  }
}
