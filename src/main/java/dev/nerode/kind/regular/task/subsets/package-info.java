/** The tasks whose working is sets of states. */
@NullMarked
package dev.nerode.kind.regular.task.subsets;

import org.jspecify.annotations.NullMarked;
