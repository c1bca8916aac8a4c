/** What students hand in: who, when, and which files. */
@NullMarked
package dev.nerode.submission;

import org.jspecify.annotations.NullMarked;
