/** Machines that are written out part by part: YAML, and lists of transitions. */
@NullMarked
package dev.nerode.syntax.definition;

import org.jspecify.annotations.NullMarked;
