/**
 * Languages in set notation, which any kind of machine may be asked for. All that can be asked of
 * one is which words it has.
 */
@NullMarked
package dev.nerode.kind.sets;

import org.jspecify.annotations.NullMarked;
