/**
 * Grades one answer to one exercise: rules, verdict, credit and hints.
 *
 * <p>This package and those below it use only the JDK, with no I/O, reflection or clock, because
 * they also run in the student's browser. Scores are whole hundredths of a point.
 */
@NullMarked
package dev.nerode.grading;

import org.jspecify.annotations.NullMarked;
