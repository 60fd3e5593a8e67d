package synclab.grader.report.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static synclab.grader.report.Samples.AWKWARD;
import static synclab.grader.report.Samples.HERE;
import static synclab.grader.report.Samples.at;
import static synclab.grader.report.Samples.failing;
import static synclab.grader.report.Samples.passing;
import static synclab.grader.report.Samples.quoting;
import static synclab.grader.report.Samples.report;
import static synclab.grader.report.Samples.skeleton;
import static synclab.grader.report.Samples.stopped;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;
import synclab.grader.report.Golden;
import synclab.grader.report.Invocation;
import synclab.grader.report.Report;
import synclab.grader.report.Verdict;

class CiReportsTest {
  private static final Report MIXED =
      report(
          failing(),
          passing(),
          skeleton(),
          stopped(Verdict.UNSUPPORTED, "It uses java.util.Timer.", at(8), List.of(), null));

  @TempDir Path folder;

  private static Document xml(Report report) throws Exception {
    String text = new JunitReport().render(report, HERE);
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(text)));
  }

  /** The lines that GitHub's runner would obey. */
  private static List<String> commands(String log) {
    List<String> obeyed = new ArrayList<>();
    String resume = null;
    for (String line : log.lines().toList()) {
      if (resume != null) {
        resume = line.equals(resume) ? null : resume;
      } else if (line.startsWith("::stop-commands::")) {
        resume = "::" + line.substring("::stop-commands::".length()) + "::";
      } else {
        obeyed.add(line);
      }
    }
    assertThat(resume).as("commands are turned on again").isNull();
    return obeyed;
  }

  @Test
  void junitHasATestForEachRule() {
    Golden.check("ci/junit.xml", new JunitReport().render(report(failing(), skeleton()), HERE));
  }

  @Test
  void junitTellsTheGradersLimitsFromTheStudentsMistakes() throws Exception {
    Document document = xml(MIXED);
    assertThat(
            Stream.of("tests", "failures", "errors", "skipped")
                .map(document.getDocumentElement()::getAttribute))
        .containsExactly("12", "3", "1", "2");
  }

  @Test
  void junitStaysWellFormed() throws Exception {
    assertThat(
            xml(quoting(AWKWARD + "\uffff"))
                .getElementsByTagName("failure")
                .item(0)
                .getTextContent())
        .contains("<b id=bold>&amp; ]]>");
  }

  @Test
  void aSubmissionWithoutProblemsIsAFailure() throws Exception {
    Report empty =
        new Report(
            Verdict.MISSING,
            "There is no .java file.",
            0,
            List.of(),
            List.of(),
            List.of(),
            List.of());
    assertThat(xml(empty).getDocumentElement().getAttribute("failures")).isEqualTo("1");
    assertThat(commands(new GithubReport(Map.of()).render(empty, HERE)))
        .singleElement()
        .asString()
        .startsWith("::error title=");
  }

  @Test
  void gradescopesTestsAddUpToTheScoreAndAreText() throws Exception {
    JsonNode results = new ObjectMapper().readTree(new GradescopeReport().render(MIXED, HERE));
    JsonNode tests = results.get("tests");
    assertThat(results.get("score").asInt()).isEqualTo(150);
    assertThat(tests.findValues("score").stream().mapToInt(JsonNode::asInt).sum()).isEqualTo(150);
    assertThat(tests.findValues("max_score").stream().mapToInt(JsonNode::asInt).sum())
        .isEqualTo(325);
    assertThat(results.findValuesAsText("output_format"))
        .hasSize(tests.size() + 1)
        .containsOnly("text");
    assertThat(tests.get(1).get("name").asText()).isEqualTo("philosophers: progress");
    assertThat(tests.get(1).get("status").asText()).isEqualTo("failed");
    assertThat(tests.get(1).get("output").asText()).contains("Now stuck at Table.java:6");
  }

  @Test
  void githubAnnotatesTheStudentsLines() {
    assertThat(commands(new GithubReport(Map.of()).render(MIXED, HERE)))
        .map(line -> line.substring(0, line.indexOf("::", 2)))
        .containsExactly(
            "::error file=lab/src/Table.java,line=6,title=philosophers%3A progress",
            "::error file=lab/src/Table.java,line=4,title=h2o%3A not started",
            "::error file=lab/src/Table.java,line=6,title=philosophers%3A race-free",
            "::warning file=lab/src/Table.java,line=6,title=philosophers%3A no-busy-wait",
            "::warning file=lab/src/Table.java,line=8,title=barrier%3A unsupported");
  }

  @Test
  void githubNamesFilesFromTheWorkingDirectory() {
    Invocation absolute = Invocation.of(Path.of("a,b", "Table.java").toAbsolutePath().toString());
    assertThat(new GithubReport(Map.of()).render(MIXED, absolute))
        .startsWith("::error file=a%2Cb/Table.java,line=6,");
  }

  @Test
  void githubGetsAtMostTenErrorsInOneStep() {
    GithubReport step = new GithubReport(Map.of());
    String log =
        IntStream.range(0, 5).mapToObj(i -> step.render(MIXED, HERE)).collect(Collectors.joining());
    assertThat(commands(log)).filteredOn(line -> line.startsWith("::error")).hasSize(10);
  }

  @Test
  void aStudentsTextIsNeitherACommandNorMarkup() throws Exception {
    Path summary = Files.writeString(folder.resolve("summary.md"), "earlier\n\n");
    String log =
        new GithubReport(Map.of("GITHUB_STEP_SUMMARY", summary.toString()))
            .render(quoting(AWKWARD), Invocation.of(AWKWARD));
    assertThat(commands(log))
        .hasSize(2)
        .allSatisfy(
            line ->
                assertThat(line)
                    .startsWith("::error file=")
                    .contains("100%250A")
                    .doesNotContain("##["));
    String html =
        HtmlRenderer.builder()
            .build()
            .render(Parser.builder().build().parse(Files.readString(summary)));
    assertThat(html)
        .startsWith("<p>earlier</p>")
        .contains("<h2>SyncLab: COMPILE ERROR", "&lt;b id=bold&gt;")
        .doesNotContain("<img", "<b ");
  }

  @Test
  void aSummaryThatCannotBeWrittenLosesNoReport() {
    String log =
        new GithubReport(Map.of("GITHUB_STEP_SUMMARY", folder.toString())).render(MIXED, HERE);
    assertThat(log).contains("Deadlock", "::Cannot write the job summary");
  }
}
