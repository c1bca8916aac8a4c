/** Reads set notation, typed plainly, in Unicode or in LaTeX. */
@NullMarked
package dev.nerode.kind.sets.read;

import org.jspecify.annotations.NullMarked;
