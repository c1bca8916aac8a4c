/** Transducers from JFLAP files, pictures, tables and YAML. */
@NullMarked
package dev.nerode.kind.transducer.read;

import org.jspecify.annotations.NullMarked;
