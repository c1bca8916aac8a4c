/** The commands on a course: its bank, its class and its packages. */
@NullMarked
package dev.nerode.cli.course;

import org.jspecify.annotations.NullMarked;
