/** Tells which exercise each of a student's files answers. */
@NullMarked
package dev.nerode.submission.match;

import org.jspecify.annotations.NullMarked;
