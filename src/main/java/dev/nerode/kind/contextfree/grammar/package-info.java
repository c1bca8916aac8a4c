/** Context-free grammars, and parsing with them. */
@NullMarked
package dev.nerode.kind.contextfree.grammar;

import org.jspecify.annotations.NullMarked;
