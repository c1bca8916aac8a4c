/** Set notation as trees. Their depth is that of the recursion, and the readers bound it. */
@NullMarked
package dev.nerode.kind.sets.formula;

import org.jspecify.annotations.NullMarked;
