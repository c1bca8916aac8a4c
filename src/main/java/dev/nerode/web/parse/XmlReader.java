package dev.nerode.web.parse;

import dev.nerode.automata.Alphabet;
import dev.nerode.diagnostic.InputException;
import dev.nerode.diagnostic.Place;
import dev.nerode.format.tree.Element;
import dev.nerode.format.tree.Parsers;
import dev.nerode.format.tree.SyntaxFaults;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Well-formed XML 1.0 with no document type. */
final class XmlReader extends TextCursor {
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

  private int elements;

  private XmlReader(String text) {
    super(text);
  }

  static Element read(String text) {
    SyntaxFaults.requireNoDoctype(text);
    return new XmlReader(text).document();
  }

  @Override
  InputException damaged() {
    return SyntaxFaults.xml(place());
  }

  private Element document() {
    takeWhile(Character::isWhitespace);
    if (takes("<?xml ") || takes("<?xml\t")) {
      declaration();
    }
    skipAsides();
    require(takes("<"));
    Element root = element(1);
    skipAsides();
    require(peek() == END);
    return root;
  }

  private void declaration() {
    skipSpace();
    require(takes("version") && Set.of("1.0", "1.1").contains(declared()));
    boolean spaced = skipSpace();
    if (spaced && takes("encoding")) {
      declared();
      spaced = skipSpace();
    }
    if (spaced && takes("standalone")) {
      require(Set.of("yes", "no").contains(declared()));
      skipSpace();
    }
    require(takes("?>"));
  }

  private String declared() {
    return until(openingQuote());
  }

  private void skipAsides() {
    do {
      skipSpace();
    } while (aside());
  }

  /** Skips a comment or a processing instruction, if one comes next. */
  private boolean aside() {
    if (takes("<!--")) {
      until("--");
      require(takes(">"));
      return true;
    } else if (takes("<?")) {
      require(!name().equalsIgnoreCase("xml") && (sees("?>") || skipSpace()));
      until("?>");
      return true;
    }
    return false;
  }

  /** The element whose {@code <} has been read. */
  private Element element(int depth) {
    String name = name();
    Map<String, String> attributes = new LinkedHashMap<>();
    while (skipSpace() && !sees(">") && !sees("/")) {
      String key = name();
      require(attributes.put(key.substring(key.indexOf(58) + 1), attributeValue()) == null);
    }
    boolean empty = takes("/");
    require(takes(">"));
    Parsers.requireWithinLimits(depth, ++elements);
    Place place = Place.line(place().line());
    List<Element> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    while (!empty && !takes("</")) {
      if (takes("<![CDATA[")) {
        text.append(until("]]>"));
      } else if (takes("&")) {
        text.append(reference());
      } else if (peek() != '<') {
        require(!sees("]]>"));
        text.append(character());
      } else if (!aside()) {
        next();
        children.add(element(depth + 1));
      }
    }
    if (!empty) {
      require(takes(name));
      skipSpace();
      require(takes(">"));
    }
    return new Element(name, attributes, List.copyOf(children), text.toString(), place);
  }

  private String attributeValue() {
    String quote = openingQuote();
    StringBuilder value = new StringBuilder();
    while (!takes(quote)) {
      require(peek() != '<');
      if (takes("&")) {
        value.append(reference());
      } else {
        char character = character();
        value.append(character < ' ' ? ' ' : character);
      }
    }
    return value.toString();
  }

  private String openingQuote() {
    skipSpace();
    require(takes("="));
    skipSpace();
    require(sees("\"") || sees("'"));
    return String.valueOf(next());
  }

  /** What the reference whose ampersand has been read stands for. */
  private String reference() {
    String meaning;
    if (takes("#")) {
      int base = takes("x") ? 16 : 10;
      int codePoint = 0;
      while (digit(peek(), base) >= 0 && codePoint <= Character.MAX_CODE_POINT) {
        codePoint = codePoint * base + digit(next(), base);
      }
      require(isAllowed(codePoint) && (codePoint < 0xD800 || codePoint > 0xDFFF));
      meaning = Alphabet.text(codePoint);
    } else {
      meaning = ENTITIES.getOrDefault(name(), "");
    }
    require(takes(";") && !meaning.isEmpty());
    return meaning;
  }

  private String name() {
    require(startsName(peek()));
    return takeWhile(c -> startsName(c) || digit(c, 10) >= 0 || c == '-' || c == '.' || c == '·');
  }

  private static boolean startsName(int character) {
    return character == '_' || character == ':' || (character > 0 && Character.isLetter(character));
  }

  /** The text up to {@code end}, which is skipped. */
  private String until(String end) {
    StringBuilder text = new StringBuilder();
    while (!takes(end)) {
      text.append(character());
    }
    return text.toString();
  }

  private char character() {
    require(isAllowed(peek()));
    return next();
  }

  private static boolean isAllowed(int character) {
    return character < ' '
        ? character == '\t' || character == '\n' || character == '\r'
        : character != 0xFFFE && character != 0xFFFF && character <= Character.MAX_CODE_POINT;
  }
}
