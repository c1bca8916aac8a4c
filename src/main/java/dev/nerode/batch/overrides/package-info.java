/** The scores and comments that people decide on, and the file that holds them. */
@NullMarked
package dev.nerode.batch.overrides;

import org.jspecify.annotations.NullMarked;
