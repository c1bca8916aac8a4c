/** The terminal, and the options that every command shares. */
@NullMarked
package dev.nerode.cli.terminal;

import org.jspecify.annotations.NullMarked;
