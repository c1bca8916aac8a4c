package dev.nerode.syntax.plain;

import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.EnumSet;
import java.util.Set;

/**
 * A plain line of a typed file, and what its presentation said of it. Lines are told apart by
 * identity, as one line of a file may give several.
 */
public final class Line {
  /** What the presentation says of a line. */
  public enum Trait {
    HEADING,
    COMMENT,
    /** A blank line, a heading or the edge of a table or code block stands before it. */
    OPENS_BLOCK,
    /** A ruled line follows it. */
    RULED_OFF,
    /** Some of it is in bold or italic type, underlined or framed. */
    EMPHASISED
  }

  private final Passage whole;
  private final Passage passage;
  private final Set<Trait> traits;

  private Line(Passage whole, Passage passage, Set<Trait> traits) {
    this.whole = whole;
    this.passage = passage;
    this.traits = traits;
  }

  Line(Passage passage, Set<Trait> traits) {
    this(passage, passage, traits);
  }

  /** A line that stands in no file. */
  public static Line of(String text) {
    return new Line(Passage.of(text), Set.of());
  }

  /** Without its bullet or number. */
  public Passage passage() {
    return passage;
  }

  public String text() {
    return passage.text();
  }

  /** The text without spaces at either end. */
  public String trimmed() {
    return Notation.trimmed(text());
  }

  /** The file's line on which it begins, counted from 1. */
  public int number() {
    return place(0).line();
  }

  /** Where the character at an index of the text was typed. */
  public Place place(int at) {
    return passage.place(at);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether it is a heading or a comment. */
  public boolean isAside() {
    return is(Trait.HEADING) || is(Trait.COMMENT);
  }

  /** The bullet or number that was set aside, or "". */
  public String bullet() {
    return Notation.trimmed(whole.text().substring(0, whole.text().length() - text().length()));
  }

  /** With its bullet or number back in place, for a reader to which that may be a mark. */
  public Line withBullet() {
    return whole == passage ? this : new Line(whole, traits);
  }

  /** A line that is presented like this one. */
  public Line saying(Passage other) {
    return new Line(other, traits);
  }

  /** This line with one more trait. */
  public Line as(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return new Line(whole, passage, more);
  }

  Line afterBullet(int length) {
    return new Line(whole, passage.from(length), traits);
  }

  /** This line with another text in the place of all of its own. */
  public Line reworded(String other) {
    return saying(passage().replacing(0, text().length(), other));
  }
}
