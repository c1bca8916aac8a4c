/** The one list of the kinds of machine. */
@NullMarked
package dev.nerode.kinds;

import org.jspecify.annotations.NullMarked;
