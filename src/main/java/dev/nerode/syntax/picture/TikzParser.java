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

/** Reads a picture's commands. It runs no TeX, so it refuses a command that it does not know. */
final class TikzParser {
  static final String BEGIN = "\\begin{tikzpicture}";

  private static final List<String> PATHS = List.of("node", "path", "draw", "coordinate");

  private final String tex;
  private final Cursor cursor;
  private final TikzOptions options = new TikzOptions();
  private final TikzPicture picture = new TikzPicture(new ArrayList<>(), new ArrayList<>());

  /** The arrowheads that the open environments set, innermost first. */
  private final Deque<Set<Trait>> scopes = new ArrayDeque<>(List.of(EnumSet.noneOf(Trait.class)));

  TikzParser(String text) {
    tex = TikzPicture.withoutComments(text);
    cursor = new Cursor(tex);
  }

  TikzPicture picture() {
    TikzPicture.requireOnePicture(tex);
    int begin = tex.contains(BEGIN) ? tex.indexOf(BEGIN) : Math.max(0, tex.indexOf("\\node"));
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

  static InputException fault(String message, Place place) {
    return new InputException("tikz-syntax", message, place);
  }

  private void command() {
    Place place = cursor.place();
    if (cursor.skip(BEGIN) || cursor.skip("\\begin{scope}")) {
      scopes.push(TikzPath.inherit(scopes.getFirst(), options.traits(optional('[', ']'))));
      TreeLimits.require(scopes.size(), 0);
    } else if (scopes.size() > 1 && cursor.skip("\\end{scope}")) {
      scopes.pop();
    } else if (!cursor.skip("\\")) {
      throw fault("A command should start here. Check for a stray ; before it.", place);
    } else {
      String name = cursor.take(Character::isLetter);
      if (PATHS.contains(name)) {
        new TikzPath(cursor, options, picture, scopes.getFirst()).read(name);
      } else if (!setsStyles(name) && !Tex.plain("\\" + name).isEmpty()) {
        throw fault(
            "Nerode does not run TeX, so it cannot read \\"
                + Notation.shortened(name)
                + ". Write out each state with \\node, and each transition with edge.",
            place);
      }
    }
  }

  private boolean setsStyles(String command) {
    if (command.equals("tikzset")) {
      Set<Trait> traits = options.traits(optional('{', '}'));
      scopes.push(TikzPath.inherit(scopes.pop(), traits));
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
