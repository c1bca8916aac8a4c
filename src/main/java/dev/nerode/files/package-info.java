/** Writes files so that nothing of a user's is lost. Every command writes through this package. */
@NullMarked
package dev.nerode.files;

import org.jspecify.annotations.NullMarked;
