/** What the name of a file or folder tells by itself. */
@NullMarked
package dev.nerode.submission.name;

import org.jspecify.annotations.NullMarked;
