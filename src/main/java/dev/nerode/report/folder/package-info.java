/** The folder that {@code grade} writes: its files, and what an earlier run left in it. */
@NullMarked
package dev.nerode.report.folder;

import org.jspecify.annotations.NullMarked;
