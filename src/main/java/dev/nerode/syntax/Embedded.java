package dev.nerode.syntax;

import dev.nerode.syntax.picture.DotGraph;
import dev.nerode.syntax.picture.MermaidFormat;
import dev.nerode.syntax.typed.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * The documents with a syntax of their own that stand in a text, such as a diagram in a code fence,
 * and the prose around them. Each is blank where the others are, so lines keep their numbers.
 */
record Embedded(List<String> documents, String prose) {
  private static final int MOST_LINES_ABOVE = 10;
  private static final int MOST_DOCUMENTS = 8;
  private static final List<String> XML = List.of("<?xml", "<structure", "<automaton");
  private static final List<String> LANGUAGES =
      List.of("yaml", "yml", "mermaid", "dot", "graphviz");
  private static final String TIKZ_BEGIN = "\\begin{tikzpicture}";
  private static final String TIKZ_END = "\\end{tikzpicture}";

  static Embedded in(String text) {
    int picture = text.indexOf(TIKZ_BEGIN);
    if (picture >= 0 && !opensTree(text.stripLeading())) {
      // A picture needs the styles that are set outside it.
      int end = text.lastIndexOf(TIKZ_END);
      return new Embedded(
          List.of(text),
          blanked(text, picture, end < picture ? text.length() : end + TIKZ_END.length()));
    }
    List<String> documents = new ArrayList<>();
    String prose = text;
    boolean fenced = text.contains("```") || text.contains("~~~");
    for (int fence = fenced ? fenceFrom(text, 0) : -1;
        fence >= 0 && documents.size() < MOST_DOCUMENTS; ) {
      int from = endOfLine(text, fence);
      int closing = fenceFrom(text, from);
      int to = closing < 0 ? text.length() : closing;
      String language = text.substring(fence, from).replace("`", "").replace("~", "").strip();
      String inside = text.substring(from, to).stripLeading();
      if (LANGUAGES.contains(language) || opens(inside)) {
        documents.add(alone(text, from, to));
        prose = blanked(prose, from, to);
      }
      fence = closing < 0 ? closing : fenceFrom(text, endOfLine(text, closing));
    }
    return documents.isEmpty() ? underTitle(text) : new Embedded(documents, prose);
  }

  /** What is pasted into a text box has no fence, and runs to the end. */
  private static Embedded underTitle(String text) {
    for (int line = 0, from = 0;
        line < MOST_LINES_ABOVE && from < text.length();
        line++, from = endOfLine(text, from)) {
      String above = text.substring(0, from);
      if (above.contains("graph")
          || above.contains("\\")
          || Words.hasAny(above, List.of("transitions", "delta"))) {
        break;
      } else if (opensTree(text.substring(from, Math.min(text.length(), from + 200)))
          || (MermaidFormat.opens(text.substring(from, endOfLine(text, from)))
              && !text.substring(from, endOfLine(text, from)).strip().equalsIgnoreCase("graph"))) {
        boolean isFrontMatter = above.startsWith("---") || above.startsWith("%%");
        return isFrontMatter
            ? new Embedded(List.of(), text)
            : new Embedded(List.of(alone(text, from, text.length())), above);
      }
    }
    return new Embedded(List.of(), text);
  }

  private static boolean opens(String text) {
    return opensTree(text)
        || DotGraph.startsIn(text)
        || MermaidFormat.opens(text.substring(0, endOfLine(text, 0)));
  }

  private static boolean opensTree(String text) {
    String inside = text.startsWith("{") ? text.substring(1).stripLeading() : "";
    return XML.stream().anyMatch(text::startsWith)
        || inside.startsWith("\"")
        || inside.startsWith("“");
  }

  /** A word processor curls the quotes of JSON. */
  private static String alone(String text, int from, int to) {
    String document = text.substring(from, to);
    boolean curled = document.stripLeading().startsWith("{") && !document.contains("\"");
    return "\n".repeat((int) text.substring(0, from).chars().filter(c -> c == '\n').count())
        + (curled ? document.replace('“', '"').replace('”', '"') : document);
  }

  private static String blanked(String text, int from, int to) {
    StringBuilder rest = new StringBuilder(text);
    for (int at = from; at < to; at++) {
      rest.setCharAt(at, text.charAt(at) == '\n' ? '\n' : ' ');
    }
    return rest.toString();
  }

  /** Where the next line starts that is a fence, or -1. */
  private static int fenceFrom(String text, int start) {
    for (int from = start; from < text.length(); from = endOfLine(text, from)) {
      String line = text.substring(from, endOfLine(text, from)).strip();
      if (line.startsWith("~~~")
          || (line.startsWith("```")
              && !line.substring(3).replace("`", " ").stripLeading().contains("  "))) {
        return from;
      }
    }
    return -1;
  }

  private static int endOfLine(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end + 1;
  }
}
