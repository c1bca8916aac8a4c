/** The automaton editor: its model, gestures and views. Nothing here touches the browser. */
@NullMarked
package dev.nerode.web.editor;

import org.jspecify.annotations.NullMarked;
