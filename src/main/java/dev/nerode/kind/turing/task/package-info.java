/** The tasks on Turing machines. */
@NullMarked
package dev.nerode.kind.turing.task;

import org.jspecify.annotations.NullMarked;
