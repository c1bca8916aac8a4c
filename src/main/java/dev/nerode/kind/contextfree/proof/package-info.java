/** Proofs by induction that one grammar derives all the words of another. */
@NullMarked
package dev.nerode.kind.contextfree.proof;

import org.jspecify.annotations.NullMarked;
