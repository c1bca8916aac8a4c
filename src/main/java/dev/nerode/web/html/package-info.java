/**
 * Markup with its event handlers, built in plain Java so that views can be tested without a
 * browser.
 */
@NullMarked
package dev.nerode.web.html;

import org.jspecify.annotations.NullMarked;
