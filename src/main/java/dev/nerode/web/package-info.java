/**
 * The students' page, which TeaVM compiles to JavaScript. Only this package touches the browser;
 * those inside it are plain Java.
 */
@NullMarked
package dev.nerode.web;

import org.jspecify.annotations.NullMarked;
