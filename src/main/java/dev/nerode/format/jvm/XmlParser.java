package dev.nerode.format.jvm;

import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.tree.Element;
import dev.nerode.format.tree.Parsers;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** XML to {@link Element}s, with no DTD and no outside entity. */
final class XmlParser {
  private record Open(
      String name,
      Map<String, String> attributes,
      List<Element> children,
      StringBuilder text,
      Place place) {}

  private XmlParser() {}

  static Element parse(String text) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    int doctype = text.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw new InputException(
          "xml-doctype",
          "The file has a DOCTYPE, which no automata editor writes and Nerode does not read. Save"
              + " it again from the editor.",
          Place.in(text, doctype));
    }
    // A declaration must come first, so blank lines before it go, and places are moved to match.
    String stripped = text.stripLeading();
    int skippedLines = Place.in(text, text.length() - stripped.length()).line() - 1;
    try {
      return read(factory.createXMLStreamReader(new StringReader(stripped)), skippedLines);
    } catch (XMLStreamException e) {
      // The parser's own message depends on the locale, so it stays out of the results.
      Location at = e.getLocation();
      throw new InputException(
          "xml-syntax",
          "The XML is damaged or cut short here. Save the file again from the editor, and hand in"
              + " the new copy.",
          at == null
              ? Place.NOWHERE
              : Place.at(at.getLineNumber() + skippedLines, at.getColumnNumber()));
    }
  }

  private static Element read(XMLStreamReader reader, int skippedLines) throws XMLStreamException {
    Deque<Open> open = new ArrayDeque<>();
    open.push(new Open("", Map.of(), new ArrayList<>(), new StringBuilder(), Place.NOWHERE));
    for (int elements = 0; reader.hasNext(); ) {
      switch (reader.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          Parsers.requireWithinLimits(open.size(), ++elements);
          Place place = Place.line(reader.getLocation().getLineNumber() + skippedLines);
          open.push(
              new Open(
                  reader.getLocalName(),
                  attributes(reader),
                  new ArrayList<>(),
                  new StringBuilder(),
                  place));
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
            open.getFirst()
                .text()
                .append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        case XMLStreamConstants.END_ELEMENT -> {
          Open done = open.pop();
          open.getFirst()
              .children()
              .add(
                  new Element(
                      done.name(),
                      done.attributes(),
                      List.copyOf(done.children()),
                      done.text().toString(),
                      done.place()));
        }
        default -> {}
      }
    }
    return open.getFirst().children().get(0);
  }

  private static Map<String, String> attributes(XMLStreamReader reader) {
    if (reader.getAttributeCount() == 0) {
      return Map.of();
    }
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    return attributes;
  }
}
