/** Reading answers with the JVM's parsers. */
@NullMarked
package dev.nerode.kinds.jvm;

import org.jspecify.annotations.NullMarked;
