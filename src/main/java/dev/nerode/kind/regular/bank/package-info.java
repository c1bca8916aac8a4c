/** Reads the keys of an exercise on regular languages. */
@NullMarked
package dev.nerode.kind.regular.bank;

import org.jspecify.annotations.NullMarked;
