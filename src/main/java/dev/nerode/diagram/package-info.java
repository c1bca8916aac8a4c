/** Draws an automaton as a textbook would: places, curves, labels and SVG. */
@NullMarked
package dev.nerode.diagram;

import org.jspecify.annotations.NullMarked;
