/** What is wrong with an input, where, and how to mend it. */
@NullMarked
package dev.nerode.diagnostic;

import org.jspecify.annotations.NullMarked;
