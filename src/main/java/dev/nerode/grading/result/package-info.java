/** What grading finds: a grade, with its evidence, certainty, credit and hints. */
@NullMarked
package dev.nerode.grading.result;

import org.jspecify.annotations.NullMarked;
