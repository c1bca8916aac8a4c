/** Words for people: English phrases, spelling suggestions and the usual signs for ε and ∅. */
@NullMarked
package dev.nerode.text;

import org.jspecify.annotations.NullMarked;
