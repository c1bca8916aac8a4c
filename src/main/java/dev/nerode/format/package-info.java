/**
 * Bytes to answers and back, one class a format. The content decides the format, never the name.
 *
 * <p>Readers take text or one of our own trees, so they also run in the browser.
 */
@NullMarked
package dev.nerode.format;

import org.jspecify.annotations.NullMarked;
