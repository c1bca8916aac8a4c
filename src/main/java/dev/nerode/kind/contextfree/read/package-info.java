/** The formats of grammars and pushdown automata. */
@NullMarked
package dev.nerode.kind.contextfree.read;

import org.jspecify.annotations.NullMarked;
