package dev.nerode.syntax.plain;

import dev.nerode.syntax.tree.TreeLimits;
import dev.nerode.text.Notation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Takes the text that markup shows, and collects it as lines. */
final class Page {
  private final int[] lineStarts;
  private final List<Line> lines = new ArrayList<>();
  private Set<Line.Trait> traits = EnumSet.of(Line.Trait.OPENS_BLOCK);
  private PassageBuilder line;

  Page(int[] lineStarts) {
    this.lineStarts = lineStarts;
    line = new PassageBuilder(lineStarts, 0);
  }

  /** The line being written. */
  PassageBuilder line() {
    return line;
  }

  void mark(Line.Trait trait) {
    traits.add(trait);
  }

  /** Keeps the line unless it is blank. The next begins at an offset of the file. */
  void endLine(int offset) {
    Passage done = line.build();
    if (!Notation.trimmed(done.text()).isEmpty()) {
      lines.add(new Line(done, traits));
      TreeLimits.require(0, lines.size());
      boolean heading = traits.contains(Line.Trait.HEADING);
      traits = heading ? EnumSet.of(Line.Trait.OPENS_BLOCK) : EnumSet.noneOf(Line.Trait.class);
    }
    traits.retainAll(EnumSet.of(Line.Trait.OPENS_BLOCK));
    line = new PassageBuilder(lineStarts, offset);
  }

  void endBlock(int offset) {
    endLine(offset);
    mark(Line.Trait.OPENS_BLOCK);
  }

  /** Notes a ruled line under the last line. */
  void ruleOff() {
    if (!lines.isEmpty() && !traits.contains(Line.Trait.OPENS_BLOCK)) {
      lines.add(lines.remove(lines.size() - 1).as(Line.Trait.RULED_OFF));
    }
  }

  List<Line> lines() {
    return lines;
  }
}
