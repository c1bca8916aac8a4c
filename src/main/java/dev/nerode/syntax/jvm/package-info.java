/** The parts of reading that need the JVM: files. */
@NullMarked
package dev.nerode.syntax.jvm;

import org.jspecify.annotations.NullMarked;
