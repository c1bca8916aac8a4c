/** Pushdown automata, their runs, and their grammars. */
@NullMarked
package dev.nerode.kind.contextfree.pushdown;

import org.jspecify.annotations.NullMarked;
