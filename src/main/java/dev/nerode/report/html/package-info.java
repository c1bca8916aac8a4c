/** The class report and the students' pages: files that need nothing but a browser. */
@NullMarked
package dev.nerode.report.html;

import org.jspecify.annotations.NullMarked;
