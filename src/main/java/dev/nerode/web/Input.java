package dev.nerode.web;

import dev.nerode.graph.Drawing;
import dev.nerode.web.editor.Editor;
import dev.nerode.web.editor.EditorView;
import dev.nerode.web.editor.Keyboard;
import dev.nerode.web.editor.Pointer;
import dev.nerode.web.editor.Selection;
import dev.nerode.web.html.Html;
import dev.nerode.web.page.Page;
import java.util.function.Consumer;
import org.teavm.jso.dom.events.KeyboardEvent;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.events.WheelEvent;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import org.teavm.jso.dom.html.TextRectangle;
import org.teavm.jso.dom.xml.NodeList;

/** Passes the pointer, the wheel and the keys on to the editor. */
final class Input {
  private static final String ON_CANVAS = "#" + EditorView.CANVAS;
  private static final String CELLS = ".transitions td input";

  private final Page page;
  private final Browser browser;

  Input(Page page, Browser browser) {
    this.page = page;
    this.browser = browser;
  }

  void listen() {
    Dom.listen("pointerdown", event -> down((Dom.PointerEvent) event));
    Dom.listen("pointermove", event -> move((Dom.PointerEvent) event));
    Dom.listen("pointerup", event -> up((Dom.PointerEvent) event));
    Dom.listen("pointercancel", event -> whileDown(Pointer::cancel));
    Dom.listen("wheel", event -> wheel((WheelEvent) event));
    Dom.listen(
        "keydown", event -> page.editor().ifPresent(editor -> key((KeyboardEvent) event, editor)));
    // A press on the picker leaves the focus on the canvas, so that symbols can still be typed.
    preventOn("mousedown", ".picker");
    // The click that follows a tap would land on whatever the tap has brought up.
    preventOn("touchstart", ON_CANVAS);
  }

  private static void preventOn(String type, String selector) {
    Dom.listen(
        type,
        event -> {
          if (event.isCancelable() && Dom.around(event, selector) != null) {
            event.preventDefault();
          }
        });
  }

  private void down(Dom.PointerEvent event) {
    HTMLElement canvas = Dom.around(event, ON_CANVAS);
    if (canvas == null || event.getButton() != MouseEvent.LEFT_BUTTON) {
      return;
    }
    HTMLElement grip = Dom.around(event, "[data-grip]");
    Selection under = grip == null ? Selection.NONE : edge(grip.getAttribute("data-grip"));
    Drawing.Point point = pointOf(event);
    Dom.capture(canvas, event.getPointerId());
    Dom.focusInPlace(canvas);
    boolean precise = !event.getPointerType().equals("touch");
    page.pointer().orElseThrow().down(event.getPointerId(), point, under, precise);
  }

  private void move(Dom.PointerEvent event) {
    Pointer pointer = page.pointer().filter(Pointer::isDown).orElse(null);
    if (pointer == null) {
      return;
    }
    boolean underWay = pointer.isDragging();
    pointer.move(event.getPointerId(), pointOf(event));
    if (underWay) {
      Html scene = EditorView.scene(page.editor().orElseThrow(), pointer);
      // The parser makes SVG elements only inside an svg element.
      Patch.children(
          canvas().getFirstChild(), Dom.parse(Html.of("svg", scene).toString()).getFirstChild());
    } else if (pointer.isDragging()) {
      browser.draw();
    }
  }

  private void up(Dom.PointerEvent event) {
    whileDown(pointer -> pointer.up(event.getPointerId(), event.getMilliseconds()));
  }

  private void whileDown(Consumer<Pointer> action) {
    page.pointer()
        .filter(Pointer::isDown)
        .ifPresent(pointer -> browser.act(() -> action.accept(pointer)));
  }

  /** The plain wheel scrolls the page. A pinch on a touchpad arrives as the wheel with Ctrl. */
  private void wheel(WheelEvent event) {
    if (event.getCtrlKey() && Dom.around(event, ON_CANVAS) != null) {
      event.preventDefault();
      double factor = Math.exp(-Math.max(-20, Math.min(20, event.getDeltaY())) / 100);
      browser.act(() -> page.editor().orElseThrow().viewport().zoom(factor, pointOf(event)));
    }
  }

  private void key(KeyboardEvent event, Editor editor) {
    String key = event.getKey();
    // Windows reports AltGr, which types symbols, as Ctrl with Alt.
    boolean command = (event.isCtrlKey() && !event.isAltKey()) || event.isMetaKey();
    if (Dom.around(event, "input, textarea") != null) {
      if (key.equals("Enter") && Dom.around(event, "#" + EditorView.NAME) != null) {
        Dom.focusInPlace(canvas());
      } else if (key.equals("Enter")) {
        leaveCell(event);
      }
    } else if (command && (key.equalsIgnoreCase("z") || key.equalsIgnoreCase("y"))) {
      event.preventDefault();
      page.pointer().ifPresent(Pointer::cancel);
      browser.act(key.equalsIgnoreCase("y") || event.isShiftKey() ? editor::redo : editor::undo);
    } else if (!command && Dom.around(event, ON_CANVAS) != null) {
      Keyboard keyboard = new Keyboard(editor, () -> browser.focus(EditorView.NAME));
      browser.act(
          () -> {
            if (keyboard.press(key, event.isShiftKey())) {
              page.pointer().ifPresent(Pointer::cancel);
              event.preventDefault();
            }
          });
    }
  }

  /** Enter goes on to the next cell, which may be in a row that leaving this one has added. */
  private static void leaveCell(KeyboardEvent event) {
    HTMLElement cell = Dom.around(event, CELLS);
    if (cell == null) {
      return;
    }
    cell.blur();
    NodeList<? extends HTMLElement> cells = HTMLDocument.current().querySelectorAll(CELLS);
    for (int i = 0; i < cells.getLength(); i++) {
      if (cells.get(i) == cell) {
        HTMLInputElement next =
            (HTMLInputElement) cells.get(Math.min(i + 1, cells.getLength() - 1));
        next.focus();
        next.select();
      }
    }
  }

  private static Selection edge(String ends) {
    int space = ends.indexOf(' ');
    return new Selection.OfEdge(
        Integer.parseInt(ends.substring(0, space)), Integer.parseInt(ends.substring(space + 1)));
  }

  private static Drawing.Point pointOf(MouseEvent event) {
    TextRectangle box = canvas().getBoundingClientRect();
    return new Drawing.Point(event.getClientX() - box.getLeft(), event.getClientY() - box.getTop());
  }

  private static HTMLElement canvas() {
    return HTMLDocument.current().getElementById(EditorView.CANVAS);
  }
}
