/** The students' page as a model with views. It reaches the browser only through its host. */
@NullMarked
package dev.nerode.web.page;

import org.jspecify.annotations.NullMarked;
