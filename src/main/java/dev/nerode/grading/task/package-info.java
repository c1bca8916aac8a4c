/** Exercises on the course's algorithms, whose references are computed from what they give. */
@NullMarked
package dev.nerode.grading.task;

import org.jspecify.annotations.NullMarked;
