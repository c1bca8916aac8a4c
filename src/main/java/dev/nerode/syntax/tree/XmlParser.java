package dev.nerode.syntax.tree;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.text.Notation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * XML to {@link Element}s. It knows no DTD, so it can neither expand an entity of the file's own
 * nor open another file. The JDK's parsers do not run in a browser, and are slow to start.
 */
public final class XmlParser {
  private static final int LONGEST_REFERENCE = 12;

  /** An element whose end tag is still to come; its text starts at {@code textFrom}. */
  private record Open(
      String name,
      Map<String, String> attributes,
      List<Element> children,
      int textFrom,
      Place place) {}

  private final String xml;
  private final Deque<Open> open = new ArrayDeque<>();

  /** The text of the open elements, outermost first. */
  private final StringBuilder text = new StringBuilder();

  private int at;
  private int line = 1;

  /** The first line end that {@link #line} has not counted. */
  private int lineEnd;

  private int nodes;

  private XmlParser(String xml) {
    this.xml = xml;
    lineEnd = xml.indexOf('\n');
  }

  /** The root element. A DTD is refused, and nothing outside the text is read. */
  public static Element parse(String xml) {
    SyntaxFaults.requireNoDoctype(xml);
    return new XmlParser(xml).document();
  }

  private Element document() {
    List<Element> roots = new ArrayList<>();
    open.push(new Open("", Map.of(), roots, 0, Place.NOWHERE));
    while (at < xml.length()) {
      if (xml.charAt(at) == '<') {
        markup();
      } else if (open.size() > 1) {
        characters('<', text);
      } else if (!Notation.isSpace(xml.charAt(at++))) {
        throw damaged(at - 1);
      }
    }
    if (open.size() > 1 || roots.isEmpty()) {
      throw damaged(xml.stripTrailing().length());
    }
    return roots.get(0);
  }

  private void markup() {
    char kind = peek(1);
    if (kind == '/') {
      endTag();
    } else if (kind == '?') {
      skipPast("?>");
    } else if (kind != '!') {
      startTag();
    } else if (xml.startsWith("<!--", at)) {
      skipPast("-->");
    } else if (xml.startsWith("<![CDATA[", at) && open.size() > 1) {
      int from = at + "<![CDATA[".length();
      skipPast("]]>");
      text.append(xml, from, at - "]]>".length());
    } else {
      throw damaged(at);
    }
  }

  private void startTag() {
    if (open.size() == 1 && !open.getFirst().children().isEmpty()) {
      throw damaged(at);
    }
    TreeLimits.require(open.size(), ++nodes);
    for (; lineEnd >= 0 && lineEnd < at; line++) {
      lineEnd = xml.indexOf('\n', lineEnd + 1);
    }
    at++;
    open.push(new Open(name(), attributes(), new ArrayList<>(), text.length(), Place.line(line)));
    if (peek(0) == '/') {
      at++;
      close();
    }
    expect('>');
  }

  private Map<String, String> attributes() {
    Map<String, String> attributes = Map.of();
    for (skipSpaces(); peek(0) != '>' && peek(0) != '/'; skipSpaces()) {
      TreeLimits.require(0, ++nodes);
      int from = at;
      String name = name();
      skipSpaces();
      expect('=');
      skipSpaces();
      char quote = peek(0) == '\'' ? '\'' : '"';
      StringBuilder value = new StringBuilder();
      expect(quote);
      characters(quote, value);
      expect(quote);
      attributes = attributes.isEmpty() ? new LinkedHashMap<>() : attributes;
      if (attributes.put(name, value.toString()) != null) {
        throw damaged(from);
      }
    }
    return attributes;
  }

  private void endTag() {
    String name = open.getFirst().name();
    if (open.size() == 1 || !xml.startsWith(name, at + 2)) {
      throw damaged(at);
    }
    at += name.length() + 2;
    skipSpaces();
    expect('>');
    close();
  }

  private void close() {
    Open done = open.pop();
    String own = text.substring(done.textFrom());
    text.setLength(done.textFrom());
    open.getFirst()
        .children()
        .add(
            new Element(
                done.name(), done.attributes(), List.copyOf(done.children()), own, done.place()));
  }

  /** Copies characters up to {@code end} or the next tag, with references resolved. */
  private void characters(char end, StringBuilder into) {
    while (at < xml.length()) {
      char c = xml.charAt(at);
      if (c == end || c == '<') {
        return;
      } else if (c == '&') {
        int length = xml.indexOf(';', at) - at;
        int character =
            length < 2 || length > LONGEST_REFERENCE
                ? -1
                : Entities.codePoint(xml.substring(at + 1, at + length));
        if (character < 0) {
          throw damaged(at);
        }
        into.appendCodePoint(character);
        at += length + 1;
      } else {
        into.append(c);
        at++;
      }
    }
  }

  private String name() {
    int from = at;
    while (Character.isLetterOrDigit(peek(0)) || "_:-.".indexOf(peek(0)) >= 0) {
      at++;
    }
    if (at == from) {
      throw damaged(at);
    }
    return xml.substring(from, at);
  }

  private char peek(int ahead) {
    return at + ahead < xml.length() ? xml.charAt(at + ahead) : '\0';
  }

  private void expect(char wanted) {
    if (peek(0) != wanted) {
      throw damaged(at);
    }
    at++;
  }

  private void skipSpaces() {
    while (Notation.isSpace(peek(0))) {
      at++;
    }
  }

  private void skipPast(String end) {
    int found = xml.indexOf(end, at + 2);
    if (found < 0) {
      throw damaged(at);
    }
    at = found + end.length();
  }

  private InputException damaged(int offset) {
    return SyntaxFaults.xml(Place.in(xml, offset));
  }
}
