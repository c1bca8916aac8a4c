/** Gives a sketch's labels their meaning, and reads expressions and right-linear grammars. */
@NullMarked
package dev.nerode.kind.regular.read;

import org.jspecify.annotations.NullMarked;
