/** Reads the exercises on grammars and pushdown automata. */
@NullMarked
package dev.nerode.kind.contextfree.bank;

import org.jspecify.annotations.NullMarked;
