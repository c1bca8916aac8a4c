/** The numbers and words that formulas stand for, which may be far too large to write out. */
@NullMarked
package dev.nerode.kind.sets.value;

import org.jspecify.annotations.NullMarked;
