/** Descriptions of languages, such as "contains 1101": to a DFA, and to English. */
@NullMarked
package dev.nerode.kind.regular.description;

import org.jspecify.annotations.NullMarked;
