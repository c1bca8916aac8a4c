/** A whole class: grades every student in parallel, applies overrides and groups mistakes. */
@NullMarked
package dev.nerode.batch;

import org.jspecify.annotations.NullMarked;
