/** Reads the sheets that list a class, and finds each student's row in them. */
@NullMarked
package dev.nerode.submission.roster;

import org.jspecify.annotations.NullMarked;
