/** Worked solutions as text, Markdown, LaTeX and JSON. */
@NullMarked
package dev.nerode.report.steps;

import org.jspecify.annotations.NullMarked;
