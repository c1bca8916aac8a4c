/** Writes Turing machines so that the readers read them back. */
@NullMarked
package dev.nerode.kind.turing.write;

import org.jspecify.annotations.NullMarked;
