/** The words of a language, length by length, as decision diagrams. */
@NullMarked
package dev.nerode.kind.contextfree.words;

import org.jspecify.annotations.NullMarked;
