/** Renders results for people and programs. Nothing here computes a score. */
@NullMarked
package dev.nerode.report;

import org.jspecify.annotations.NullMarked;
