package dev.nerode.diagram;

import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Fits names and labels to a diagram. No font is at hand, so widths are generous estimates. */
final class Lettering {
  static final double LINE_HEIGHT = 16;

  private static final int LONGEST_LINE = 12;
  private static final int MOST_NAME_LINES = 4;
  private static final int LONGEST_LABEL = 28;
  private static final int SHORTEST_RANGE = 5;

  private Lettering() {}

  /** The width of text at the diagram's size. */
  static double width(String text) {
    double width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (",.:;'|!()[]{} ijlft".indexOf(c) >= 0) {
        width += 5.2;
      } else if (c == '→' || (c >= 0x2E80 && !Character.isSurrogate(c))) {
        width += 16;
      } else {
        width += c == 'm' || c == 'w' || Character.isUpperCase(c) ? 12 : 8.8;
      }
    }
    return width;
  }

  /** A state's name in a few short lines, broken after commas and spaces where it has them. */
  static List<String> nameLines(String name) {
    String rest = cut(Notation.printable(name), LONGEST_LINE * MOST_NAME_LINES);
    int length = rest.codePointCount(0, rest.length());
    int longest = length <= 7 ? 7 : length <= 14 ? 8 : length <= 24 ? 10 : LONGEST_LINE;
    List<String> lines = new ArrayList<>();
    while (rest.codePointCount(0, rest.length()) > longest && lines.size() < MOST_NAME_LINES - 1) {
      int limit = rest.offsetByCodePoints(0, longest);
      int pause = Math.max(rest.lastIndexOf(',', limit - 1), rest.lastIndexOf(' ', limit - 1));
      if (pause < 1 && lines.isEmpty() && length <= 10) {
        break;
      }
      int end = pause < 1 ? limit : pause + 1;
      lines.add(rest.substring(0, end).trim());
      rest = rest.substring(end);
    }
    lines.add(cut(rest, LONGEST_LINE));
    return lines;
  }

  /** The radius of a circle that holds these lines, with room for an inner circle. */
  static double radius(List<String> lines) {
    double radius = Circle.LEAST_RADIUS;
    for (int i = 0; i < lines.size(); i++) {
      double across = width(lines.get(i)) / 2;
      double down = Math.abs(i - (lines.size() - 1) / 2.0) * LINE_HEIGHT + 5;
      radius = Math.max(radius, Math.ceil(Math.sqrt(across * across + down * down)) + 6);
    }
    return radius;
  }

  /** One label for parallel arrows, such as "ε, 0–9, a". */
  static String merged(List<String> labels) {

    List<String> sorted = new ArrayList<>(labels);
    Collections.sort(sorted);
    List<String> parts = new ArrayList<>();
    for (int first = 0; first < sorted.size(); ) {
      int last = first;
      while (last + 1 < sorted.size() && follows(sorted.get(last), sorted.get(last + 1))) {
        last++;
      }
      boolean range = last - first + 1 >= SHORTEST_RANGE;
      parts.add(shown(sorted.get(first)) + (range ? "–" + sorted.get(last) : ""));
      first = range ? last + 1 : first + 1;
    }
    return String.join(", ", parts);
  }

  /** What an arrow reads, with nothing invisible. */
  static String shown(String label) {
    return Notation.printable(Notation.word(label)).replace(' ', '␣');
  }

  /** A label or a note, cut to a length that leaves the diagram readable. */
  static String cut(String text) {
    return cut(text, LONGEST_LABEL);
  }

  private static String cut(String text, int longest) {
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…";
  }

  private static boolean follows(String one, String next) {
    return one.length() == 1
        && next.length() == 1
        && next.charAt(0) == one.charAt(0) + 1
        && Character.isLetterOrDigit(one.charAt(0))
        && Character.isLetterOrDigit(next.charAt(0));
  }
}
