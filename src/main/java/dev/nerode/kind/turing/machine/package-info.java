/** The Turing machine, and its runs. */
@NullMarked
package dev.nerode.kind.turing.machine;

import org.jspecify.annotations.NullMarked;
