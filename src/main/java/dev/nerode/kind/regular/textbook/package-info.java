/**
 * The course's algorithms as they are worked by hand, each able to write its steps down as data.
 */
@NullMarked
package dev.nerode.kind.regular.textbook;

import org.jspecify.annotations.NullMarked;
