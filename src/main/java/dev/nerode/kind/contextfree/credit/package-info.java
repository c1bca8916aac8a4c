/** What a wrong grammar or pushdown automaton earns, and the hints on it. */
@NullMarked
package dev.nerode.kind.contextfree.credit;

import org.jspecify.annotations.NullMarked;
