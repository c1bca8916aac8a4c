/** Exercises on the course's algorithms, whose references are computed from what they give. */
@NullMarked
package dev.nerode.kind.regular.task;

import org.jspecify.annotations.NullMarked;
