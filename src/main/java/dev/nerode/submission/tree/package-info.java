/** Lists what a folder or a zip holds, within limits, following no link and unpacking nothing. */
@NullMarked
package dev.nerode.submission.tree;

import org.jspecify.annotations.NullMarked;
