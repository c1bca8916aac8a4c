/** A whole class: grades students in parallel, groups mistakes, and lists what needs a person. */
@NullMarked
package dev.nerode.batch;

import org.jspecify.annotations.NullMarked;
