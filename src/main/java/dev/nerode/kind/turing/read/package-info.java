/** Reads Turing machines from JFLAP files, pictures, YAML and typed text. */
@NullMarked
package dev.nerode.kind.turing.read;

import org.jspecify.annotations.NullMarked;
