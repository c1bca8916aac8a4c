/** A reference language, and the comparison of a grammar with it. */
@NullMarked
package dev.nerode.kind.contextfree.language;

import org.jspecify.annotations.NullMarked;
