/**
 * The parts of reading that need the JVM: files, character sets, and the XML, YAML and JSON
 * libraries.
 */
@NullMarked
package dev.nerode.format.jvm;

import org.jspecify.annotations.NullMarked;
