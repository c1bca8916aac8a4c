package dev.nerode.syntax.picture;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import java.util.List;
import java.util.Set;

/**
 * The nodes and lines of a TikZ picture.
 *
 * @param nodes those that are not a line's label
 * @param curves where circles, arcs and the like are drawn that are no node
 */
public record TikzPicture(List<Vertex> nodes, List<Edge> edges, List<Place> curves) {
  /** What options say of a node or a line, with the file's own styles resolved. */
  public enum Trait {
    STATE,
    INITIAL,
    ACCEPTING,
    /** A state that shows an output. */
    OUTPUT,
    /** An arrowhead at the start alone. */
    BACKWARD,
    /** An arrowhead at the end alone. */
    FORWARD,
    TWO_WAY,
    HEADLESS,
    DASHED,
    SOLID,
    DRAWN,
    UNDRAWN,
    /** A brace, a zigzag or the like. */
    DECORATED,
    /** An option that only TeX can expand. */
    MACRO
  }

  /**
   * A node.
   *
   * @param id its name, or one made up for it
   * @param options as typed
   * @param at its coordinate as typed, or ""
   * @param text as typed
   */
  public record Vertex(
      String id, Set<Trait> traits, String options, String at, String text, Place place) {}

  /**
   * A line, from its tail to its arrowhead. An end at no node is "".
   *
   * @param labels as typed
   */
  public record Edge(String from, String to, List<String> labels, Set<Trait> traits, Place place) {}

  /** Parses the one picture of a LaTeX file. */
  public static TikzPicture parse(String text) {
    return new TikzParser(text).picture();
  }

  /** The text with spaces for its comments, so that places stay as they are. */
  public static String withoutComments(String tex) {
    StringBuilder text = new StringBuilder(tex);
    boolean inComment = false;
    for (int at = 0; at < tex.length(); at++) {
      char c = tex.charAt(at);
      inComment = c != '\n' && (inComment || c == '%');
      if (inComment) {
        text.setCharAt(at, ' ');
      } else if (c == '\\') {
        at++;
      }
    }
    return text.toString();
  }

  /** Refuses a file with two pictures, of which we could only guess the answer. */
  public static void requireOnePicture(String tex) {
    int second = tex.indexOf(TikzParser.BEGIN, tex.indexOf(TikzParser.BEGIN) + 1);
    if (second >= 0) {
      throw new InputException(
          "several-pictures",
          "A second picture starts here. Hand in a file with only the automaton for this exercise.",
          Place.in(tex, second));
    }
  }
}
