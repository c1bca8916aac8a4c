/** Finds the students and their attempts in a download, by each platform's way of naming files. */
@NullMarked
package dev.nerode.submission.download;

import org.jspecify.annotations.NullMarked;
