/** LaTeX, to plain text and back. */
@NullMarked
package dev.nerode.syntax.latex;

import org.jspecify.annotations.NullMarked;
