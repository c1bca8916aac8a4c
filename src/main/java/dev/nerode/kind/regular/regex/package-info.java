/**
 * Regular expressions: their syntax tree, their parser and printer, and Thompson's construction.
 */
@NullMarked
package dev.nerode.kind.regular.regex;

import org.jspecify.annotations.NullMarked;
