/** Sets of files that put a course somewhere: on a platform, in a repository or in a new folder. */
@NullMarked
package dev.nerode.export;

import org.jspecify.annotations.NullMarked;
