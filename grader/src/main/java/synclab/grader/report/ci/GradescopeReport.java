package synclab.grader.report.ci;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import synclab.grader.Terminal;
import synclab.grader.report.Invocation;
import synclab.grader.report.Json;
import synclab.grader.report.Renderer;
import synclab.grader.report.Report;
import synclab.grader.report.text.Outcomes;
import synclab.grader.report.text.Words;

/** Gradescope's {@code results.json}. Every output is marked as text, since the default is HTML. */
public final class GradescopeReport implements Renderer {
  @Override
  public String render(Report report, Invocation invocation) {
    List<TestCase> tests = TestCase.of(report, invocation);
    return Json.document(
        json -> {
          json.writeStartObject();
          json.writeNumberField("score", report.score());
          output(json, summary(report));
          json.writeStringField("test_output_format", "text");
          json.writeStringField("test_name_format", "text");
          json.writeStringField("visibility", "visible");
          json.writeStringField("stdout_visibility", "hidden");
          json.writeArrayFieldStart("tests");
          for (TestCase test : tests) {
            test(json, test);
          }
          json.writeEndArray();
          json.writeEndObject();
        });
  }

  private static String summary(Report report) {
    Stream<String> problems =
        report.problems().stream()
            .map(
                problem ->
                    problem.problem()
                        + ": "
                        + Outcomes.heading(problem)
                        + ", "
                        + Outcomes.points(problem.score(), problem.maxScore())
                        + ". "
                        + Words.capital(
                            Words.sentence(
                                Objects.requireNonNullElse(
                                    problem.message(), Outcomes.gist(problem)))));
    return Stream.of(Stream.ofNullable(report.message()), problems, report.notes().stream())
        .flatMap(lines -> lines)
        .map(line -> Terminal.safe(line).strip())
        .collect(Collectors.joining("\n"));
  }

  private static void test(JsonGenerator json, TestCase test) throws IOException {
    String remark =
        switch (test.status()) {
          case PASSED, FAILED -> "";
          case UNJUDGED -> " (not judged: ask the staff)";
          case ADVICE -> " (advisory: broken, but costs no points)";
          case SKIPPED -> " (skipped)";
        };
    boolean failed =
        test.status() == TestCase.Status.FAILED || test.status() == TestCase.Status.UNJUDGED;
    json.writeStartObject();
    json.writeStringField("name", test.group() + ": " + test.name() + remark);
    json.writeNumberField("score", test.score());
    json.writeNumberField("max_score", test.maxScore());
    json.writeStringField("status", failed || test.score() < test.maxScore() ? "failed" : "passed");
    output(json, test.detail());
    json.writeEndObject();
  }

  private static void output(JsonGenerator json, String text) throws IOException {
    json.writeStringField("output", text);
    json.writeStringField("output_format", "text");
  }
}
