/** An answer's language, its way with a word, and the rules on its form. */
@NullMarked
package dev.nerode.kind.regular.verdict;

import org.jspecify.annotations.NullMarked;
