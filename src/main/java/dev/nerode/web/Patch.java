package dev.nerode.web;

import java.util.Objects;
import org.teavm.jso.dom.xml.Attr;
import org.teavm.jso.dom.xml.Element;
import org.teavm.jso.dom.xml.Node;

/**
 * Makes the document match new markup by changing only what differs, so that the focus, scroll
 * positions and a finger's hold all survive. An element whose {@code data-key} changes is replaced.
 */
final class Patch {
  private Patch() {}

  static void children(Node shown, Node wanted) {
    Node old = shown.getFirstChild();
    Node fresh = wanted.getFirstChild();
    while (old != null || fresh != null) {
      Node nextOld = old == null ? null : old.getNextSibling();
      Node nextFresh = fresh == null ? null : fresh.getNextSibling();
      if (old == null) {
        shown.appendChild(fresh);
      } else if (fresh == null) {
        shown.removeChild(old);
      } else if (!correspond(old, fresh)) {
        shown.replaceChild(fresh, old);
      } else if (old.getNodeType() == Node.ELEMENT_NODE) {
        element((Element) old, (Element) fresh);
      } else if (!Dom.areEqual(old, fresh)) {
        old.setNodeValue(fresh.getNodeValue());
      }
      old = nextOld;
      fresh = nextFresh;
    }
  }

  private static boolean correspond(Node old, Node fresh) {
    return old.getNodeName().equals(fresh.getNodeName())
        && (old.getNodeType() != Node.ELEMENT_NODE
            || Objects.equals(
                ((Element) old).getAttribute("data-key"),
                ((Element) fresh).getAttribute("data-key")));
  }

  private static void element(Element old, Element fresh) {
    if (Dom.areEqual(old, fresh)) {
      return;
    }
    String before = modelText(old);
    String after = modelText(fresh);
    for (int i = old.getAttributes().getLength() - 1; i >= 0; i--) {
      String name = old.getAttributes().get(i).getName();
      // Whether a details element is open is the student's business.
      if (!fresh.hasAttribute(name) && !name.equals("open")) {
        old.removeAttribute(name);
      }
    }
    for (int i = 0; i < fresh.getAttributes().getLength(); i++) {
      Attr attribute = fresh.getAttributes().get(i);
      if (!attribute.getValue().equals(old.getAttribute(attribute.getName()))) {
        old.setAttribute(attribute.getName(), attribute.getValue());
      }
    }
    children(old, fresh);
    if (!before.equals(after)) {
      showModelText(old);
    }
  }

  /** Puts into a field what the model says, whatever has been typed there. */
  static void showModelText(Element field) {
    if (!Dom.value(field).equals(modelText(field))) {
      Dom.setValue(field, modelText(field));
    }
  }

  private static String modelText(Element element) {
    return switch (element.getTagName()) {
      case "INPUT" -> element.getAttribute("value");
      case "TEXTAREA" -> element.getTextContent();
      default -> "";
    };
  }
}
