/**
 * What a kind of machine provides, and the help that every kind gets in reading answers and
 * exercises.
 */
@NullMarked
package dev.nerode.kind;

import org.jspecify.annotations.NullMarked;
