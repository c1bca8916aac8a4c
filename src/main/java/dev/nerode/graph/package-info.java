/**
 * States, places and labelled arrows, and a word's way through them. No label has a meaning here.
 */
@NullMarked
package dev.nerode.graph;

import org.jspecify.annotations.NullMarked;
