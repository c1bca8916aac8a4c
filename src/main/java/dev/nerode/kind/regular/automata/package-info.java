/**
 * Finite automata and the textbook's algorithms on them.
 *
 * <p>States are {@code int}s, a symbol is one Unicode code point and a word is a {@code String}.
 * Nothing recurses on the size of its input, and whatever can blow up takes a {@link
 * dev.nerode.budget.Budget}.
 */
@NullMarked
package dev.nerode.kind.regular.automata;

import org.jspecify.annotations.NullMarked;
