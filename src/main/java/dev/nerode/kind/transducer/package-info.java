/** Moore and Mealy machines: the kind, and what the commands do with one. */
@NullMarked
package dev.nerode.kind.transducer;

import org.jspecify.annotations.NullMarked;
