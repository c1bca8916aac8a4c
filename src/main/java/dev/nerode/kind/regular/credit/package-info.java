/** Partial credit: says what is wrong with an answer, and derives a score and hints from that. */
@NullMarked
package dev.nerode.kind.regular.credit;

import org.jspecify.annotations.NullMarked;
