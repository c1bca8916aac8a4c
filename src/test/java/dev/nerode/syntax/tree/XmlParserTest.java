package dev.nerode.syntax.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.nerode.diagnostic.InputException;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class XmlParserTest {
  private static final String[] PIECES = {
    "<a>",
    "</a>",
    "<b k='1' l=\"&lt;'\">",
    "</b >",
    "<c/>",
    "x",
    " ",
    "&#x3b5;",
    "&amp;",
    "&",
    "&no;",
    "<",
    "<!-- <a> -->",
    "<![CDATA[<&]]>",
    "<?p q?>",
    "<c k='1' k='2'/>",
    "<c k=1/>",
    "<a>x</a>",
    "<b k='2'><c/>y</b>"
  };

  @Property(seed = "41", tries = 1500)
  void agreesWithTheJdk(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    StringBuilder xml = new StringBuilder("<r>");
    for (int i = random.nextInt(5); i >= 0; i--) {
      xml.append(PIECES[random.nextInt(PIECES.length)]);
    }
    String text = xml + "</r>";
    javax.xml.parsers.DocumentBuilder jdk =
        DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    jdk.setErrorHandler(new org.xml.sax.helpers.DefaultHandler());
    try {
      String expected =
          shape(
              jdk.parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))
                  .getDocumentElement());
      assertThat(shape(XmlParser.parse(text))).isEqualTo(expected);
    } catch (org.xml.sax.SAXException malformed) {
      assertThatThrownBy(() -> XmlParser.parse(text)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void elementsKnowTheirLines() {
    assertThat(XmlParser.parse("\n<a>\n\n<b/><c/>\n<d/></a>").children())
        .extracting(child -> child.place().line())
        .containsExactly(4, 4, 5);
  }

  private static String shape(Element element) {
    return element.name()
        + element.attribute("k")
        + element.attribute("l")
        + element.children().stream().map(XmlParserTest::shape).toList()
        + element.text();
  }

  private static String shape(org.w3c.dom.Element element) {
    List<String> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (var child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
      if (child instanceof org.w3c.dom.Element inner) {
        children.add(shape(inner));
      } else if (child instanceof org.w3c.dom.Text characters) {
        text.append(characters.getData());
      }
    }
    return element.getTagName()
        + element.getAttribute("k")
        + element.getAttribute("l")
        + children
        + text;
  }
}
