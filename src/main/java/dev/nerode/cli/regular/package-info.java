/** The commands that only regular languages have. */
@NullMarked
package dev.nerode.cli.regular;

import org.jspecify.annotations.NullMarked;
