/** The files that other programs save. */
@NullMarked
package dev.nerode.syntax.tool;

import org.jspecify.annotations.NullMarked;
