/** Presentation to plain lines, whose characters still know their places in the file. */
@NullMarked
package dev.nerode.syntax.plain;

import org.jspecify.annotations.NullMarked;
