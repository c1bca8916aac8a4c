/** The tasks on transducers, with their verdicts, repairs and credit. */
@NullMarked
package dev.nerode.kind.transducer.task;

import org.jspecify.annotations.NullMarked;
