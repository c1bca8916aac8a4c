/** Grammars and pushdown automata as files that the readers read back. */
@NullMarked
package dev.nerode.kind.contextfree.write;

import org.jspecify.annotations.NullMarked;
