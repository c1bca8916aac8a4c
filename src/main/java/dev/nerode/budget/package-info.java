/** Limits on work, counted in steps so that every machine gives up at the same point. */
@NullMarked
package dev.nerode.budget;

import org.jspecify.annotations.NullMarked;
