/** The tasks whose answer is a list of words or tokens. */
@NullMarked
package dev.nerode.kind.regular.task.words;

import org.jspecify.annotations.NullMarked;
