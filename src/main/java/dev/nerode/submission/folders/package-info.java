/** Finds the students among files and folders that no platform has named. */
@NullMarked
package dev.nerode.submission.folders;

import org.jspecify.annotations.NullMarked;
