/** Writes what a course platform takes back: its own grade sheet, filled in, and a feedback zip. */
@NullMarked
package dev.nerode.report.upload;

import org.jspecify.annotations.NullMarked;
