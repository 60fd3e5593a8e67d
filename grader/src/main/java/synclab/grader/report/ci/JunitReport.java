package synclab.grader.report.ci;

import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import synclab.grader.report.Invocation;
import synclab.grader.report.Renderer;
import synclab.grader.report.Report;

/** JUnit XML: a suite for each problem, and a test for each rule. */
public final class JunitReport implements Renderer {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  @Override
  public String render(Report report, Invocation invocation) {
    List<TestCase> tests = TestCase.of(report, invocation);
    Map<String, List<TestCase>> suites =
        tests.stream()
            .collect(
                Collectors.groupingBy(TestCase::group, LinkedHashMap::new, Collectors.toList()));
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      open(xml, 0, "testsuites");
      totals(xml, "synclab", tests);
      for (Map.Entry<String, List<TestCase>> suite : suites.entrySet()) {
        open(xml, 1, "testsuite");
        totals(xml, suite.getKey(), suite.getValue());
        for (TestCase test : suite.getValue()) {
          test(
              xml,
              test,
              test.place() == null ? null : SubmissionPaths.of(report, invocation, test.place()));
        }
        close(xml, 1);
      }
      close(xml, 0);
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return text + "\n";
  }

  private static void totals(XMLStreamWriter xml, String name, List<TestCase> tests)
      throws XMLStreamException {
    xml.writeAttribute("name", legal(name));
    xml.writeAttribute("tests", String.valueOf(tests.size()));
    xml.writeAttribute("failures", count(tests, "failure"));
    xml.writeAttribute("errors", count(tests, "error"));
    xml.writeAttribute("skipped", count(tests, "skipped"));
  }

  private static String count(List<TestCase> tests, String element) {
    return String.valueOf(tests.stream().filter(test -> element(test).equals(element)).count());
  }

  private static void test(XMLStreamWriter xml, TestCase test, @Nullable String file)
      throws XMLStreamException {
    open(xml, 2, "testcase");
    xml.writeAttribute("classname", legal(test.group()));
    xml.writeAttribute("name", legal(test.name()));
    if (file != null && test.place() != null) {
      xml.writeAttribute("file", legal(file));
      xml.writeAttribute("line", String.valueOf(test.place().line()));
    }
    open(xml, 3, element(test));
    if (test.status() != TestCase.Status.PASSED) {
      xml.writeAttribute(
          "message",
          legal((test.status() == TestCase.Status.ADVICE ? "Advisory: " : "") + test.message()));
    }
    xml.writeCharacters(legal(test.detail()));
    xml.writeEndElement();
    close(xml, 2);
  }

  /** A broken advisory rule must not turn a build red, nor look like a pass. */
  private static String element(TestCase test) {
    return switch (test.status()) {
      case PASSED -> "system-out";
      case FAILED -> "failure";
      case UNJUDGED -> "error";
      case ADVICE, SKIPPED -> "skipped";
    };
  }

  private static void open(XMLStreamWriter xml, int depth, String element)
      throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  private static void close(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("");
  }
}
