/** Writes what students get: the page, and the pack of exercises that it and {@code check} read. */
@NullMarked
package dev.nerode.publish;

import org.jspecify.annotations.NullMarked;
