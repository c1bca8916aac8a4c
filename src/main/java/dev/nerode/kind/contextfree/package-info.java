/** Context-free grammars and pushdown automata. */
@NullMarked
package dev.nerode.kind.contextfree;

import org.jspecify.annotations.NullMarked;
