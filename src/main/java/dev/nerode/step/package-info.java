/** Worked solutions as data: headings, sentences, tables and listings. */
@NullMarked
package dev.nerode.step;

import org.jspecify.annotations.NullMarked;
