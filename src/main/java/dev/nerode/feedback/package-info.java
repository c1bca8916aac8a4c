/** What a student is told of a grade and of a run, worded once for every place that shows it. */
@NullMarked
package dev.nerode.feedback;

import org.jspecify.annotations.NullMarked;
