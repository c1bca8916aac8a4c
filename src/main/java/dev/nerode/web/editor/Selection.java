package dev.nerode.web.editor;

/** The part of the drawing that is being worked on. */
public sealed interface Selection {
  Selection NONE = new None();

  /** No part. */
  record None() implements Selection {}

  /** A state, by its index. */
  record OfState(int index) implements Selection {}

  /** All transitions from one state to another; none yet, while an arrow waits for its label. */
  record OfEdge(int from, int to) implements Selection {}

  /** An arrow that is being drawn without dragging, and the state at which it points so far. */
  record Aim(int from, int to) implements Selection {}
}
