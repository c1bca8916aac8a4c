/** The commands on one or two machines, of any kind. */
@NullMarked
package dev.nerode.cli.machine;

import org.jspecify.annotations.NullMarked;
