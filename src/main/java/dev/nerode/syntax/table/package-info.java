/** Transition tables, however their cells are parted. */
@NullMarked
package dev.nerode.syntax.table;

import org.jspecify.annotations.NullMarked;
