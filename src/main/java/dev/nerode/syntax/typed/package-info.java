/** What typed formats share: lines, cells, state marks, sets of names and LaTeX's notation. */
@NullMarked
package dev.nerode.syntax.typed;

import org.jspecify.annotations.NullMarked;
