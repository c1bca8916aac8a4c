/** When work was handed in, how late that is, and what it costs. */
@NullMarked
package dev.nerode.submission.time;

import org.jspecify.annotations.NullMarked;
