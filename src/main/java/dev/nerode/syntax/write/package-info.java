/** Writes a drawing or a table in a format, whatever its labels mean. */
@NullMarked
package dev.nerode.syntax.write;

import org.jspecify.annotations.NullMarked;
