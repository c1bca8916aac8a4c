/** Parsers that compile to JavaScript, which Jackson does not. */
@NullMarked
package dev.nerode.web.parse;

import org.jspecify.annotations.NullMarked;
