/** Finds drawings whose states were put at the same places by hand. Changes no score. */
@NullMarked
package dev.nerode.batch.similar;

import org.jspecify.annotations.NullMarked;
