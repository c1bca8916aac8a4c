/** Transducers as data, and the algorithms on them. */
@NullMarked
package dev.nerode.kind.transducer.machine;

import org.jspecify.annotations.NullMarked;
