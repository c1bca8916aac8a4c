/** What the page's background worker does, and the messages that go to and from it. */
@NullMarked
package dev.nerode.web.check;

import org.jspecify.annotations.NullMarked;
