/** Finds the students and their files in a download, and the exercise that each file answers. */
@NullMarked
package dev.nerode.submission;

import org.jspecify.annotations.NullMarked;
