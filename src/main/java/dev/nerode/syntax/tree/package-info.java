/** Small trees for XML, YAML and JSON, which either the JVM or a browser can build. */
@NullMarked
package dev.nerode.syntax.tree;

import org.jspecify.annotations.NullMarked;
