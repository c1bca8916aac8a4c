/** Grammars as they are typed, or saved by JFLAP. What they derive is up to a kind. */
@NullMarked
package dev.nerode.syntax.grammar;

import org.jspecify.annotations.NullMarked;
