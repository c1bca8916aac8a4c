/** The course's algorithms on grammars and pushdown automata, with their steps. */
@NullMarked
package dev.nerode.kind.contextfree.textbook;

import org.jspecify.annotations.NullMarked;
