/** One student's results: which file counts for each exercise, and what the others may deserve. */
@NullMarked
package dev.nerode.batch.student;

import org.jspecify.annotations.NullMarked;
