/** Finds the fewest changes that make a student's own automaton or expression right. */
@NullMarked
package dev.nerode.kind.regular.repair;

import org.jspecify.annotations.NullMarked;
