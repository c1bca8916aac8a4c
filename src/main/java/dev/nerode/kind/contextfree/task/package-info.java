/** The exercises on grammars and pushdown automata. */
@NullMarked
package dev.nerode.kind.contextfree.task;

import org.jspecify.annotations.NullMarked;
