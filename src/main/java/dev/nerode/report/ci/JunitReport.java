package dev.nerode.report.ci;

import dev.nerode.batch.student.Result;
import dev.nerode.batch.student.StudentResults;
import dev.nerode.text.Notation;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** JUnit XML as GitLab and Jenkins show it: one test case an exercise. */
public final class JunitReport {
  private static final int LONGEST_TEXT = 50_000;
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cs}\\uFFFE\\uFFFF]");

  private final XMLStreamWriter xml;
  private final Map<String, Integer> uses = new HashMap<>();

  private JunitReport(XMLStreamWriter xml) {
    this.xml = xml;
  }

  /** The whole document. */
  public static String of(StudentResults student) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      new JunitReport(xml).suite(student);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException("Writing to memory cannot fail.", e);
    }
    return text + "\n";
  }

  private void suite(StudentResults student) throws XMLStreamException {
    long failures = student.results().stream().filter(result -> !Feedback.passes(result)).count();
    xml.writeStartDocument("UTF-8", "1.0");
    open(0, "testsuites");
    open(1, "testsuite");
    attribute("name", "Nerode");
    attribute("tests", Integer.toString(student.results().size()));
    attribute("failures", Long.toString(failures));
    attribute("errors", "0");
    for (Result result : student.results()) {
      testCase(result);
    }
    if (!student.notices().isEmpty()) {
      open(2, "system-out");
      closeWith(Feedback.notices(student, LONGEST_TEXT));
    }
    close(1);
    close(0);
  }

  private void testCase(Result result) throws XMLStreamException {
    open(2, "testcase");
    attribute("classname", "nerode");
    attribute("name", distinct(Feedback.heading(result)));
    if (result.file().isPresent()) {
      attribute("file", Notation.printable(result.file().get()));
    }
    attribute("time", "0");
    if (Feedback.passes(result)) {
      open(3, "system-out");
    } else {
      // GitLab shows only the body, and Jenkins leads with the message.
      open(3, "failure");
      attribute("message", result.grade().status().label());
    }
    closeWith(Feedback.of(result, LONGEST_TEXT));
    close(2);
  }

  /**
   * GitLab drops a case whose name differs from another's only outside ASCII letters and digits.
   */
  private String distinct(String name) {
    int use = uses.merge(name.replaceAll("[^0-9A-Za-z]", "-"), 1, Integer::sum);
    return use == 1 ? name : name + " (" + use + ")";
  }

  private void open(int depth, String element) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private void attribute(String name, String value) throws XMLStreamException {
    xml.writeAttribute(name, inert(value));
  }

  private void close(int depth) throws XMLStreamException {
    closeWith("\n" + "  ".repeat(depth));
  }

  private void closeWith(String text) throws XMLStreamException {
    xml.writeCharacters(inert(text));
    xml.writeEndElement();
  }

  /** Both services would attach the file that a {@code [[ATTACHMENT|…]]} names. */
  private static String inert(String text) {
    return NOT_XML.matcher(text).replaceAll("\uFFFD").replace("[[ATTACHMENT", "[[ ATTACHMENT");
  }
}
