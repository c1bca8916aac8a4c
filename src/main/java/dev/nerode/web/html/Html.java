package dev.nerode.web.html;

import dev.nerode.text.CodeSpans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** An element under construction. Text and attribute values are always escaped. */
public final class Html {
  private static final Set<String> VOID_TAGS = Set.of("input", "br");

  private final String tag;
  private final String markup;
  private final Map<String, String> attributes = new LinkedHashMap<>();
  private final Map<String, Consumer<String>> handlers = new LinkedHashMap<>();
  private final List<Html> children = new ArrayList<>();

  private Html(String tag, String markup) {
    this.tag = tag;
    this.markup = markup;
  }

  /** An element, named as in a style sheet: "div", or "div.card.wide" with classes. */
  public static Html of(String selector, Html... children) {
    int dot = selector.indexOf('.');
    Html element = new Html(dot < 0 ? selector : selector.substring(0, dot), "");
    if (dot >= 0) {
      element.with("class", selector.substring(dot + 1).replace('.', ' '));
    }
    return element.add(children);
  }

  /** An element that holds text. */
  public static Html of(String selector, String text) {
    return of(selector, text(text));
  }

  /** Plain text. */
  public static Html text(String text) {
    return trusted(escaped(text));
  }

  /** A sentence of ours or a teacher's, in which what stands between backticks is code. */
  public static Html sentence(String text) {
    Html sentence = nothing();
    CodeSpans.forEach(
        text, words -> sentence.add(text(words)), code -> sentence.add(of("code", code)));
    return sentence;
  }

  /** Markup that our own code wrote and escaped. */
  public static Html trusted(String markup) {
    return new Html("", markup);
  }

  /** No markup but for the children that are added. */
  public static Html nothing() {
    return trusted("");
  }

  /** A button that does something. */
  public static Html button(String selector, Runnable action, Html... content) {
    return of("button" + selector, content).on("click", unused -> action.run());
  }

  /** A one-line field for symbols and names, which a phone must not correct. */
  public static Html field(String label, String value) {
    return of("input").with("value", value).literal(label);
  }

  /** Labels a field, and keeps spelling aids away from it. */
  public Html literal(String label) {
    return with("aria-label", label)
        .with("autocomplete", "off")
        .with("autocapitalize", "off")
        .with("autocorrect", "off")
        .with("spellcheck", "false");
  }

  /** Sets an attribute. */
  public Html with(String name, String value) {
    attributes.put(name, value);
    return this;
  }

  /** Sets a coordinate or a length, to a hundredth. */
  public Html with(String name, double value) {
    return with(name, number(value));
  }

  /** Sets an attribute such as "disabled" if the condition holds. */
  public Html flag(String name, boolean condition) {
    return condition ? with(name, "") : this;
  }

  /** Adds a class if the condition holds. */
  public Html styled(String name, boolean condition) {
    return condition
        ? with("class", (attributes.getOrDefault("class", "") + " " + name).strip())
        : this;
  }

  /** Makes a button a switch that is on or off. */
  public Html pressed(boolean on) {
    return with("aria-pressed", String.valueOf(on));
  }

  /** Names a control that shows no text, for screen readers and as a tooltip. */
  public Html labelled(String label) {
    return with("aria-label", label).with("title", label);
  }

  /** Handles "click", "input" or "change"; the handler is given a field's text. */
  public Html on(String event, Consumer<String> handler) {
    handlers.put(event, handler);
    return this;
  }

  /** Appends children. */
  public Html add(Html... more) {
    return add(Arrays.asList(more));
  }

  /** Appends children. */
  public Html add(List<Html> more) {
    children.addAll(more);
    return this;
  }

  /**
   * The markup. Each handler is appended to {@code registry}, and its index there is the value of
   * its element's attribute {@code data-click}, {@code data-input} or {@code data-change}.
   */
  public String render(List<Consumer<String>> registry) {
    StringBuilder out = new StringBuilder();
    write(out, registry);
    return out.toString();
  }

  /** The markup of a view that has no handlers. */
  @Override
  public String toString() {
    return render(new ArrayList<>());
  }

  /** A number to a hundredth, with no exponent. */
  public static String number(double value) {
    int hundredths = (int) Math.abs(value * 100 + Math.signum(value) / 2);
    return (value < 0 ? "-" : "") + hundredths / 100 + "." + hundredths / 10 % 10 + hundredths % 10;
  }

  private void write(StringBuilder out, List<Consumer<String>> registry) {
    out.append(markup);
    if (!tag.isEmpty()) {
      out.append('<').append(tag);
      attributes.forEach(
          (name, value) ->
              out.append(' ').append(name).append("=\"").append(escaped(value)).append('"'));
      handlers.forEach(
          (event, handler) -> {
            out.append(" data-" + event + "=\"" + registry.size() + "\"");
            registry.add(handler);
          });
      out.append('>');
    }
    children.forEach(child -> child.write(out, registry));
    if (!tag.isEmpty() && !VOID_TAGS.contains(tag)) {
      out.append("</").append(tag).append('>');
    }
  }

  private static String escaped(String text) {
    boolean plain = text.indexOf('&') < 0 && text.indexOf('<') < 0 && text.indexOf('"') < 0;
    return plain ? text : text.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
  }
}
