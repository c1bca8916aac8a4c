/** The lexer generator: rules to a tagged ε-NFA, a DFA, the minimal DFA and a scanner. */
@NullMarked
package dev.nerode.kind.regular.lexer;

import org.jspecify.annotations.NullMarked;
