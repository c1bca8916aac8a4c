/** Partial credit and hints for wrong Turing machines. */
@NullMarked
package dev.nerode.kind.turing.credit;

import org.jspecify.annotations.NullMarked;
