/**
 * Regular expressions: their syntax tree, their parser and printer, and Thompson's construction.
 */
@NullMarked
package dev.nerode.regex;

import org.jspecify.annotations.NullMarked;
