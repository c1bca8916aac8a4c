package dev.nerode.web;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.events.Event;
import org.teavm.jso.dom.events.EventListener;
import org.teavm.jso.dom.events.MouseEvent;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.xml.Node;
import org.teavm.jso.file.File;

/** The parts of the browser's interface that TeaVM does not declare. */
final class Dom {
  /** An event of a mouse, a pen or a finger. */
  interface PointerEvent extends MouseEvent {
    @JSProperty
    int getPointerId();

    @JSProperty
    String getPointerType();

    @JSProperty("timeStamp")
    double getMilliseconds();
  }

  private Dom() {}

  @JSBody(
      params = {"type", "listener"},
      script = "window.addEventListener(type, listener, {passive: false});")
  static native void listen(String type, EventListener<? extends Event> listener);

  /** The nearest element around an event's target that a selector finds. */
  @JSBody(
      params = {"event", "selector"},
      script = "return event.target.closest ? event.target.closest(selector) : null;")
  static native @Nullable HTMLElement around(Event event, String selector);

  @JSBody(
      params = {"element", "pointer"},
      script = "element.setPointerCapture(pointer);")
  static native void capture(HTMLElement element, int pointer);

  @JSBody(params = "element", script = "element.focus({preventScroll: true});")
  static native void focusInPlace(HTMLElement element);

  @JSBody(params = "element", script = "element.scrollIntoView({block: 'nearest'});")
  static native void reveal(HTMLElement element);

  @JSBody(
      params = {"field", "text"},
      script =
          "field.setRangeText(text, field.selectionStart, field.selectionEnd, 'end');"
              + "field.dispatchEvent(new Event('input', {bubbles: true}));")
  static native void insert(HTMLElement field, String text);

  /** A field's text; "" for any other element. */
  @JSBody(params = "element", script = "return element.value || '';")
  static native String value(Node element);

  @JSBody(
      params = {"field", "text"},
      script = "field.value = text;")
  static native void setValue(Node field, String text);

  @JSBody(
      params = "markup",
      script =
          "var template = document.createElement('template');"
              + "template.innerHTML = markup; return template.content;")
  static native Node parse(String markup);

  @JSBody(
      params = {"one", "other"},
      script = "return one.isEqualNode(other);")
  static native boolean areEqual(Node one, Node other);

  @JSBody(params = "event", script = "return event.dataTransfer.types.includes('Files');")
  static native boolean carriesFiles(Event event);

  /** The first file that was dropped or chosen. */
  @JSBody(
      params = "event",
      script = "return (event.dataTransfer || event.target).files[0] || null;")
  static native @Nullable File file(Event event);

  @JSBody(
      params = {"content", "type"},
      script = "return URL.createObjectURL(new Blob([content], {type: type}));")
  static native String objectUrl(JSObject content, String type);

  @JSBody(
      params = "text",
      script = "try { return decodeURIComponent(text); } catch (e) { return text; }")
  static native String unescaped(String text);

  /** A browser may forbid storage, and then even reading it throws. */
  @JSBody(
      params = "key",
      script = "try { return localStorage.getItem(key); } catch (e) { return null; }")
  static native @Nullable String stored(String key);

  @JSBody(
      params = {"key", "value"},
      script = "try { localStorage.setItem(key, value); return true; } catch (e) { return false; }")
  static native boolean store(String key, String value);
}
