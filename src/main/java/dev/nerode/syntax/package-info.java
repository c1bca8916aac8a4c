/**
 * Text to a tree or a {@link dev.nerode.syntax.Sketch}, one class a format. The content decides the
 * format, never the name. What a label means is left to the exercise's kind.
 */
@NullMarked
package dev.nerode.syntax;

import org.jspecify.annotations.NullMarked;
