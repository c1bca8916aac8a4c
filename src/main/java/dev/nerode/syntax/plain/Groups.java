package dev.nerode.syntax.plain;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Predicate;

/** The open groups of markup, and what becomes of the brackets of each when it closes. */
final class Groups {
  /** Why a group was opened. */
  enum Purpose {
    /** Its braces only say how far a command reaches. */
    HIDDEN,
    /** The same for a font, which hides what a star after it was meant for. */
    STYLE,
    SUPERSCRIPT,
    /** Bare braces: TeX shows none, but people mean a set by them. */
    BRACES
  }

  private record Open(Purpose purpose, PassageBuilder line, int from) {}

  /** A longer group is left as it is, so that rewriting nested groups takes linear time. */
  private static final int LONGEST_REWRITTEN = 200;

  private final Page page;
  private final Deque<Open> open = new ArrayDeque<>();

  /** In an expression that stands alone, a font's braces are always brackets. */
  private final boolean alwaysGroups;

  Groups(Page page, boolean alwaysGroups) {
    this.alwaysGroups = alwaysGroups;
    this.page = page;
  }

  boolean isEmpty() {
    return open.isEmpty();
  }

  void open(Purpose purpose, int offset) {
    open.push(new Open(purpose, page.line(), page.line().length()));
    page.line()
        .append(
            purpose == Purpose.SUPERSCRIPT ? "^{" : purpose == Purpose.BRACES ? "{" : "", offset);
  }

  /** Closes the innermost group; {@code repeated} says whether a sign for repeats follows. */
  void close(boolean repeated, Predicate<String> repeatsWhole, int offset) {
    Open group = open.pop();
    PassageBuilder line = page.line();
    boolean inReach = group.line() == line && line.length() - group.from() <= LONGEST_REWRITTEN;
    String text = inReach ? line.since(group.from()) : "";
    if (group.purpose() == Purpose.STYLE) {
      if (text.strip().length() > 1
          && (alwaysGroups
              || ((repeated || isUnion(text.strip())) && repeatsWhole.test(text.strip())))) {
        line.rewrite(group.from(), "(" + text + ")");
      }
    } else if (group.purpose() != Purpose.HIDDEN) {
      String inside = text.substring(text.indexOf('{') + 1).strip();
      boolean isSign =
          group.purpose() == Purpose.SUPERSCRIPT
              ? inside.chars().allMatch(c -> "*∗'".indexOf(c) >= 0)
              : inside.isEmpty() ? repeated : inside.length() == 1 && "*∗→←,Σ∪|+".contains(inside);
      if (inReach && isSign) {
        line.rewrite(group.from(), inside);
      } else {
        line.append('}', offset);
      }
    }
  }

  /**
   * Whether a union stands in the text outside all brackets, and the text is no more than maths.
   */
  private static boolean isUnion(String text) {
    boolean found = false;
    int depth = 0;
    for (int at = 0; at < text.length() && depth >= 0; at++) {
      char c = text.charAt(at);
      depth += c == '(' ? 1 : c == ')' ? -1 : "=:&".indexOf(c) >= 0 ? -LONGEST_REWRITTEN : 0;
      found |= depth == 0 && at > 0 && at < text.length() - 1 && "∪|+".indexOf(c) >= 0;
    }
    return found && depth == 0;
  }

  /** Forgets the groups that were never closed. */
  void clear() {
    open.clear();
  }
}
