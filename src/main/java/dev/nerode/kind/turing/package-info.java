/** Turing machines, with any number of tapes. */
@NullMarked
package dev.nerode.kind.turing;

import org.jspecify.annotations.NullMarked;
