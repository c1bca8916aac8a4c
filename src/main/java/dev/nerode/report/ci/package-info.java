/** One student's results in the forms that CI services and course platforms read. */
@NullMarked
package dev.nerode.report.ci;

import org.jspecify.annotations.NullMarked;
