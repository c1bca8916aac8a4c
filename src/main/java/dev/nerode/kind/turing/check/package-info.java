/** The words that a Turing machine is tried on, and what it makes of them. */
@NullMarked
package dev.nerode.kind.turing.check;

import org.jspecify.annotations.NullMarked;
