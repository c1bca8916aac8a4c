/** The commands. Each reads its request, calls one thing and shows the result. */
@NullMarked
package dev.nerode.cli;

import org.jspecify.annotations.NullMarked;
