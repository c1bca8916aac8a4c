/**
 * The languages that describe a picture of a graph: Graphviz's DOT, TikZ and Mermaid. Each says
 * what is drawn, as a {@code Picture}, and one reader works out which automaton that shows.
 */
@NullMarked
package dev.nerode.syntax.picture;

import org.jspecify.annotations.NullMarked;
