/** Regular languages: finite automata, expressions and right-linear grammars. */
@NullMarked
package dev.nerode.kind.regular;

import org.jspecify.annotations.NullMarked;
