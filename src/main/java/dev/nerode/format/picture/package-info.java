/** Parsers of the languages that describe a picture of a graph: Graphviz's DOT, and TikZ. */
@NullMarked
package dev.nerode.format.picture;

import org.jspecify.annotations.NullMarked;
