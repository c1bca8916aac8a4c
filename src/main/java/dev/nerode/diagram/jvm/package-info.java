/** Layout by ELK, which runs only on the JVM. */
@NullMarked
package dev.nerode.diagram.jvm;

import org.jspecify.annotations.NullMarked;
