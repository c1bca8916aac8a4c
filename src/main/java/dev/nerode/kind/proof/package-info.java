/** Proofs that a language is not regular, or needs many states. Only their choices are graded. */
@NullMarked
package dev.nerode.kind.proof;

import org.jspecify.annotations.NullMarked;
