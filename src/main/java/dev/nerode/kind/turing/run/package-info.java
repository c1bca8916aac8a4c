/** Runs Turing machines, proves that some never stop, and tells how a run goes. */
@NullMarked
package dev.nerode.kind.turing.run;

import org.jspecify.annotations.NullMarked;
