/** Parsers that compile to JavaScript, where neither StAX nor Jackson does. */
@NullMarked
package dev.nerode.web.parse;

import org.jspecify.annotations.NullMarked;
