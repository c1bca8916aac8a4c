/** The parts of reading that need the JVM: files, and the YAML and JSON library. */
@NullMarked
package dev.nerode.syntax.jvm;

import org.jspecify.annotations.NullMarked;
