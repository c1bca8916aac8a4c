/** Parsers of the languages that describe a picture of a graph: Graphviz's DOT, and TikZ. */
@NullMarked
package dev.nerode.syntax.picture;

import org.jspecify.annotations.NullMarked;
